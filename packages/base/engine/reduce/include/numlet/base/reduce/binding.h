// The addon of a family of reductions.
#ifndef NUMLET_BASE_REDUCE_BINDING_H
#define NUMLET_BASE_REDUCE_BINDING_H

#include "numlet/base/native/binding.h"
#include "numlet/base/reduce.h"

// (target, mode, parameter, M, N, x, stride1, stride2, offset, out, strideOut, offsetOut). States lie side by side.
static inline napi_value numlet_bind_rows(napi_env env, napi_callback_info info, const numlet_element_t element,
                                          void (*kernel)(const numlet_rows_t *), const int64_t state_size) {
  numlet_call_t call;
  numlet_call_begin(&call, env, info, "reduce");
  const numlet_target_t target = (numlet_target_t)numlet_arg_integer(&call, NUMLET_TO_FLOAT64, NUMLET_TO_STATE);
  const int mode = (int)numlet_arg_integer(&call, 0, 3);
  const double parameter = numlet_arg_double(&call);
  const int64_t M = numlet_arg_count(&call);
  const int64_t N = numlet_arg_count(&call);
  const numlet_matrix_t x = numlet_arg_matrix(&call, element, M, N);
  const bool states = target == NUMLET_TO_STATE;
  const int64_t count = states ? M * state_size : M;
  const numlet_vector_t out =
      numlet_arg_vector(&call, target == NUMLET_TO_FLOAT32 ? NUMLET_FLOAT32 : NUMLET_FLOAT64, count);
  if (count > 1 && (states ? out.stride != 1 : out.stride == 0)) {
    numlet_call_refuse(&call, "completes an output whose stride does not suit it");
  }
  const numlet_rows_t rows = {M, N, x.data, x.stride1, x.stride2, out.data, out.stride, target, mode, parameter};
  if (call.ok) kernel(&rows);
  return NULL;
}

// `state_size` is the number of doubles in a state.
#define NUMLET_REDUCE_ADDON(kernel64, kernel32, state_size)                   \
  static napi_value float64(napi_env env, napi_callback_info info) {          \
    return numlet_bind_rows(env, info, NUMLET_FLOAT64, kernel64, state_size); \
  }                                                                           \
  static napi_value float32(napi_env env, napi_callback_info info) {          \
    return numlet_bind_rows(env, info, NUMLET_FLOAT32, kernel32, state_size); \
  }                                                                           \
  NUMLET_ADDON({"float64", float64}, {"float32", float32})

#endif
