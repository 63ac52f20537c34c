#include "numlet/base/marquardt.h"
#include "numlet/base/native/binding.h"

static double *arg_column(numlet_call_t *call, const int64_t N) {
  const numlet_vector_t column = numlet_arg_vector(call, NUMLET_FLOAT64, N);
  if (N > 1 && column.stride != 1) numlet_call_refuse(call, "completes an array whose stride is not 1");
  return column.data;
}

// (N, x..., y...)
static napi_value dot(napi_env env, napi_callback_info info) {
  numlet_call_t call;
  numlet_call_begin(&call, env, info, "dot");
  const int64_t N = numlet_arg_count(&call);
  const double *x = arg_column(&call, N);
  const double *y = arg_column(&call, N);
  return call.ok ? numlet_return_double(&call, numlet_marquardt_dot(N, x, y)) : NULL;
}

// (N, share, v..., y..., next...)
static napi_value eliminate(napi_env env, napi_callback_info info) {
  numlet_call_t call;
  numlet_call_begin(&call, env, info, "eliminate");
  const int64_t N = numlet_arg_count(&call);
  const double share = numlet_arg_double(&call);
  const double *v = arg_column(&call, N);
  double *y = arg_column(&call, N);
  const double *next = arg_column(&call, N);
  return call.ok ? numlet_return_double(&call, numlet_marquardt_eliminate(N, share, v, y, next)) : NULL;
}

NUMLET_ADDON({"dot", dot}, {"eliminate", eliminate})
