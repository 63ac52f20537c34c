#include "numlet/stats/strided/dvariance.h"

#include "numlet/base/native/binding.h"

static napi_value ndarray(napi_env env, napi_callback_info info) {
  numlet_call_t call;
  numlet_call_begin(&call, env, info, "dvariance");
  const int64_t N = numlet_arg_count(&call);
  const double correction = numlet_arg_double(&call);
  const numlet_vector_t x = numlet_arg_vector(&call, NUMLET_FLOAT64, N);
  if (!call.ok) return NULL;
  return numlet_return_double(&call, numlet_strided_dvariance_ndarray(N, correction, x.data, x.stride, 0));
}

NUMLET_ADDON({"ndarray", ndarray})
