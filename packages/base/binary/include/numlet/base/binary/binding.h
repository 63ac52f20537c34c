// Defines the addon of the operation named BINARY_ROUTINE, from its matrix kernels BINARY_FLOAT64 and BINARY_FLOAT32.
#include "numlet/base/native/binding.h"

// Whether each element of x is read before any write to z can reach it.
static bool is_safe(const numlet_matrix_t *x, const numlet_matrix_t *z) {
  return (x->data == z->data && x->stride1 == z->stride1 && x->stride2 == z->stride2) ||
         !numlet_overlap(x->span, z->span);
}

static napi_value combine(napi_env env, napi_callback_info info, const numlet_element_t element) {
  numlet_call_t call;
  numlet_call_begin(&call, env, info, BINARY_ROUTINE);
  const int64_t M = numlet_arg_count(&call), N = numlet_arg_count(&call);
  const numlet_matrix_t x = numlet_arg_matrix(&call, element, M, N);
  const numlet_matrix_t y = numlet_arg_matrix(&call, element, M, N);
  const numlet_matrix_t z = numlet_arg_matrix(&call, element, M, N);
  if (!call.ok || !z.distinct || !is_safe(&x, &z) || !is_safe(&y, &z)) return numlet_return_bool(&call, false);
  if (element == NUMLET_FLOAT64) {
    BINARY_FLOAT64(M, N, x.data, x.stride1, x.stride2, y.data, y.stride1, y.stride2, z.data, z.stride1, z.stride2);
  } else {
    BINARY_FLOAT32(M, N, x.data, x.stride1, x.stride2, y.data, y.stride1, y.stride2, z.data, z.stride1, z.stride2);
  }
  return numlet_return_bool(&call, true);
}

static napi_value float64(napi_env env, napi_callback_info info) { return combine(env, info, NUMLET_FLOAT64); }

static napi_value float32(napi_env env, napi_callback_info info) { return combine(env, info, NUMLET_FLOAT32); }

NUMLET_ADDON({"float64", float64}, {"float32", float32})
