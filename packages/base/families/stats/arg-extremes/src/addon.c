#include "numlet/base/arg_extremes.h"
#include "numlet/base/copy/binding.h"

// (element, negate, start, M, N, x..., state...), where the state has M values and then M positions.
static napi_value argmax(napi_env env, napi_callback_info info) {
  numlet_call_t call;
  numlet_call_begin(&call, env, info, "argmax");
  const numlet_element_t element = arg_element(&call, NUMLET_FLOAT32);
  const bool negate = numlet_arg_integer(&call, 0, 1);
  const double start = numlet_arg_double(&call);
  const int64_t M = numlet_arg_integer(&call, 1, INT32_MAX);
  const int64_t N = numlet_arg_integer(&call, 1, INT32_MAX);
  const numlet_matrix_t x = numlet_arg_matrix(&call, element, M, N);
  double *state = arg_run(&call, NUMLET_FLOAT64, 2 * M).data;
  if (!call.ok) return NULL;
  const numlet_argmax_t search = {negate, M, N, x.data, x.stride1, x.stride2, start, state, state + M};
  (element == NUMLET_FLOAT64 ? numlet_dargmax : numlet_sargmax)(&search);
  return NULL;
}

NUMLET_ADDON({"argmax", argmax})
