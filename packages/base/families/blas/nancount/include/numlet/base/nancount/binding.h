// Defines the addon of the routine named NANCOUNT_NAME, whose kernel NANCOUNT_NDARRAY takes arrays of NANCOUNT_ELEMENT.
#include "numlet/base/native/binding.h"

static napi_value ndarray(napi_env env, napi_callback_info info) {
  numlet_call_t call;
  numlet_call_begin(&call, env, info, NANCOUNT_NAME);
  const int64_t N = numlet_arg_count(&call);
  const numlet_vector_t x = numlet_arg_vector(&call, NANCOUNT_ELEMENT, N);
  return numlet_return_double(&call, call.ok ? (double)NANCOUNT_NDARRAY(N, x.data, x.stride, 0) : 0);
}

NUMLET_ADDON({"ndarray", ndarray})
