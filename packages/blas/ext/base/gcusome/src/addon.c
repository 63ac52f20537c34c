#include "numlet/base/native/binding.h"
#include "numlet/blas/ext/base/gcusome.h"

static napi_value ndarray(napi_env env, napi_callback_info info) {
  numlet_call_t call;
  numlet_call_begin(&call, env, info, "gcusome");
  const int64_t N = numlet_arg_count(&call);
  const int64_t k = numlet_arg_integer(&call, 1, N + 1);
  const numlet_vector_t x = numlet_arg_vector(&call, NUMLET_BYTES, N);
  const numlet_vector_t out = numlet_arg_vector(&call, NUMLET_BYTES, N);
  if (call.ok) numlet_strided_gcusome_ndarray(N, k, x.data, x.stride, 0, out.data, out.stride, 0);
  return NULL;
}

NUMLET_ADDON({"ndarray", ndarray})
