#include "numlet/base/cusum.h"
#include "numlet/base/native/binding.h"

// (M, N, y, two strides and an offset, x likewise, states, 1, offset)
static napi_value bind_scan(napi_env env, napi_callback_info info, const numlet_element_t element,
                            void (*kernel)(const numlet_scan_t *)) {
  numlet_call_t call;
  numlet_call_begin(&call, env, info, "cusum");
  const int64_t M = numlet_arg_count(&call);
  const int64_t N = numlet_arg_count(&call);
  const numlet_matrix_t y = numlet_arg_matrix(&call, element, M, N);
  const numlet_matrix_t x = numlet_arg_matrix(&call, element, M, N);
  const numlet_vector_t states = numlet_arg_vector(&call, NUMLET_FLOAT64, 3 * M);
  if (states.stride != 1) numlet_call_refuse(&call, "completes states whose stride is not 1");
  if (!call.ok || !y.distinct || numlet_overlap(y.span, x.span)) return numlet_return_bool(&call, false);
  kernel(&(numlet_scan_t){M, N, y.data, y.stride1, y.stride2, x.data, x.stride1, x.stride2, states.data});
  return numlet_return_bool(&call, true);
}

static napi_value float64(napi_env env, napi_callback_info info) {
  return bind_scan(env, info, NUMLET_FLOAT64, numlet_scan_dsums);
}

static napi_value float32(napi_env env, napi_callback_info info) {
  return bind_scan(env, info, NUMLET_FLOAT32, numlet_scan_ssums);
}

NUMLET_ADDON({"float64", float64}, {"float32", float32})
