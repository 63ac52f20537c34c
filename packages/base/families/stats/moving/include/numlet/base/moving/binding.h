// Defines the addon of the routine named MOVING_NAME. MOVING_CALL calls its kernel, with the variables below.
#include "numlet/base/native/binding.h"

#define MOVING_LINES(m) m.data, m.stride1, m.stride2, 0

static napi_value lines(napi_env env, napi_callback_info info) {
  numlet_call_t call;
  numlet_call_begin(&call, env, info, MOVING_NAME);
  const int64_t M = numlet_arg_count(&call);
  const int64_t N = numlet_arg_count(&call);
  const int64_t window = numlet_arg_integer(&call, 1, N);
  const int64_t minCount = numlet_arg_integer(&call, 0, N + 1);
  const double correction = numlet_arg_double(&call);
  const numlet_matrix_t x = numlet_arg_matrix(&call, NUMLET_FLOAT64, M, N);
  const numlet_matrix_t y = numlet_arg_matrix(&call, NUMLET_FLOAT64, M, N);
  const numlet_matrix_t out = numlet_arg_matrix(&call, NUMLET_FLOAT64, M, N);
  (void)correction;
  // Where the order of the writes could show, the one loop in JavaScript serves every back end.
  const bool accepted =
      call.ok && out.distinct && !numlet_overlap(x.span, out.span) && !numlet_overlap(y.span, out.span);
  if (accepted && !MOVING_CALL) {
    napi_throw_range_error(env, NULL, MOVING_NAME ": there is not enough memory for the window");
    return NULL;
  }
  return numlet_return_bool(&call, accepted);
}

NUMLET_ADDON({"lines", lines})
