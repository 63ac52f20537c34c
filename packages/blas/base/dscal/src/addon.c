#include "numlet/base/native/binding.h"
#include "numlet/blas/base/dscal.h"

static napi_value ndarray(napi_env env, napi_callback_info info) {
  numlet_call_t call;
  numlet_call_begin(&call, env, info, "dscal");
  const int64_t N = numlet_arg_count(&call);
  const double alpha = numlet_arg_double(&call);
  const numlet_vector_t x = numlet_arg_vector(&call, NUMLET_FLOAT64, N);
  if (call.ok) numlet_dscal_ndarray(N, alpha, x.data, x.stride, 0);
  return NULL;
}

NUMLET_ADDON({"ndarray", ndarray})
