#include "numlet/base/native/binding.h"
#include "numlet/ndarray/includes.h"

static napi_value search(napi_env env, napi_callback_info info, const numlet_element_t element) {
  numlet_call_t call;
  numlet_call_begin(&call, env, info, "includes");
  const int64_t M = numlet_arg_count(&call);
  const int64_t N = numlet_arg_count(&call);
  const numlet_matrix_t x = numlet_arg_matrix(&call, element, M, N);
  const numlet_vector_t values = numlet_arg_vector(&call, element, M);
  const numlet_vector_t found = numlet_arg_vector(&call, NUMLET_BYTES, M);
  if (call.ok && element == NUMLET_FLOAT64) {
    numlet_matrix_dincludes(M, N, x.data, x.stride1, x.stride2, values.data, values.stride, found.data, found.stride);
  } else if (call.ok) {
    numlet_matrix_sincludes(M, N, x.data, x.stride1, x.stride2, values.data, values.stride, found.data, found.stride);
  }
  return NULL;
}

static napi_value float64(napi_env env, napi_callback_info info) { return search(env, info, NUMLET_FLOAT64); }

static napi_value float32(napi_env env, napi_callback_info info) { return search(env, info, NUMLET_FLOAT32); }

NUMLET_ADDON({"float64", float64}, {"float32", float32})
