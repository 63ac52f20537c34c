// Defines the addon of the operation named UNARY_ROUTINE, from its matrix kernels UNARY_FLOAT64 and UNARY_FLOAT32.
#include "numlet/base/native/binding.h"

static napi_value apply(napi_env env, napi_callback_info info, const numlet_element_t element) {
  numlet_call_t call;
  numlet_call_begin(&call, env, info, UNARY_ROUTINE);
  const int64_t M = numlet_arg_count(&call);
  const int64_t N = numlet_arg_count(&call);
  const numlet_matrix_t x = numlet_arg_matrix(&call, element, M, N);
  const numlet_matrix_t y = numlet_arg_matrix(&call, element, M, N);
  const bool in_place = x.data == y.data && x.stride1 == y.stride1 && x.stride2 == y.stride2;
  const bool accepted = call.ok && y.distinct && (in_place || !numlet_overlap(x.span, y.span));
  if (accepted && element == NUMLET_FLOAT64) {
    UNARY_FLOAT64(M, N, x.data, x.stride1, x.stride2, y.data, y.stride1, y.stride2);
  } else if (accepted) {
    UNARY_FLOAT32(M, N, x.data, x.stride1, x.stride2, y.data, y.stride1, y.stride2);
  }
  return numlet_return_bool(&call, accepted);
}

static napi_value float64(napi_env env, napi_callback_info info) { return apply(env, info, NUMLET_FLOAT64); }

static napi_value float32(napi_env env, napi_callback_info info) { return apply(env, info, NUMLET_FLOAT32); }

NUMLET_ADDON({"float64", float64}, {"float32", float32})
