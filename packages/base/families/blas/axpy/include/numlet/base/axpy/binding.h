// Defines the addon of the routine named AXPY_NAME, whose kernel AXPY_NDARRAY takes arrays of AXPY_ELEMENT.
#include "numlet/base/native/binding.h"

static napi_value ndarray(napi_env env, napi_callback_info info) {
  numlet_call_t call;
  numlet_call_begin(&call, env, info, AXPY_NAME);
  const int64_t N = numlet_arg_count(&call);
  const double alpha = numlet_arg_double(&call);
  const numlet_vector_t x = numlet_arg_vector(&call, AXPY_ELEMENT, N);
  const numlet_vector_t y = numlet_arg_vector(&call, AXPY_ELEMENT, N);
  if (call.ok) AXPY_NDARRAY(N, alpha, x.data, x.stride, 0, y.data, y.stride, 0);
  return NULL;
}

NUMLET_ADDON({"ndarray", ndarray})
