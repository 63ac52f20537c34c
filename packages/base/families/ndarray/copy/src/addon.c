#include "numlet/base/copy/binding.h"

// (element, M, N, y..., x...). Returns false, and does nothing, where the order of writes would show.
static napi_value copy(napi_env env, napi_callback_info info) {
  numlet_call_t call;
  numlet_call_begin(&call, env, info, "copy");
  const numlet_element_t element = arg_element(&call, NUMLET_BYTES);
  const int64_t M = numlet_arg_count(&call);
  const int64_t N = numlet_arg_count(&call);
  const numlet_matrix_t y = numlet_arg_matrix(&call, element, M, N);
  const numlet_matrix_t x = numlet_arg_matrix(&call, element, M, N);
  const bool runs = call.ok && y.distinct && !numlet_overlap(y.span, x.span);
  if (runs) numlet_copy_cells(SIZES[element], M, N, cells_of(y), cells_of(x));
  return numlet_return_bool(&call, runs);
}

// (element, M, N, y..., then N columns...)
static napi_value interleave(napi_env env, napi_callback_info info) {
  numlet_call_t call;
  numlet_call_begin(&call, env, info, "interleave");
  const numlet_element_t element = arg_element(&call, NUMLET_BYTES);
  const int64_t M = numlet_arg_count(&call);
  const int N = (int)numlet_arg_integer(&call, 1, 4);
  const numlet_matrix_t y = numlet_arg_matrix(&call, element, M, N);
  if (M > 0 && (y.stride2 != 1 || !y.distinct))
    numlet_call_refuse(&call, "completes an output whose strides do not suit it");
  const char *columns[4];
  for (int j = 0; j < N; j++) columns[j] = arg_run(&call, element, M).data;
  if (call.ok) numlet_interleave_cells(SIZES[element], M, N, y.data, y.stride1, columns);
  return NULL;
}

NUMLET_ADDON({"copy", copy}, {"interleave", interleave})
