#include "numlet/base/copy/binding.h"
#include "numlet/base/selection.h"

// (index element, length, N, indices...)
static napi_value fits(napi_env env, napi_callback_info info) {
  numlet_call_t call;
  numlet_call_begin(&call, env, info, "fits");
  const numlet_element_t element = arg_element(&call, NUMLET_FLOAT32);
  const int64_t length = numlet_arg_integer(&call, 1, INT32_MAX);
  const int64_t N = numlet_arg_count(&call);
  const numlet_vector_t indices = arg_run(&call, element, N);
  return numlet_return_bool(&call, call.ok && numlet_indices_fit(N, indices.data, element == NUMLET_FLOAT64, length));
}

// (element, index element, M, N, y..., x..., indices..., length, step, count, source...), where the `count` elements
// of `source` hold all that an index can reach. It returns false, and does nothing, where the order of writes
// would show.
static napi_value take(napi_env env, napi_callback_info info) {
  numlet_call_t call;
  numlet_call_begin(&call, env, info, "take");
  const numlet_element_t element = arg_element(&call, NUMLET_BYTES);
  const numlet_element_t index_element = arg_element(&call, NUMLET_FLOAT32);
  const int64_t M = numlet_arg_count(&call);
  const int64_t N = numlet_arg_count(&call);
  const numlet_matrix_t y = numlet_arg_matrix(&call, element, M, N);
  const numlet_matrix_t x = numlet_arg_matrix(&call, element, M, N);
  const numlet_matrix_t given = numlet_arg_matrix(&call, index_element, M, N);
  const int64_t length = numlet_arg_integer(&call, 1, INT32_MAX);
  const int64_t step = numlet_arg_integer(&call, -(INT64_C(1) << 53), INT64_C(1) << 53);
  const int64_t count = numlet_arg_count(&call);
  const numlet_span_t source = arg_run(&call, element, count).span;
  const double reach = (double)(length - 1) * (double)step * SIZES[element];
  if (x.span.begin < source.begin || x.span.end > source.end || -reach > (double)(x.span.begin - source.begin) ||
      reach > (double)(source.end - x.span.end)) {
    numlet_call_refuse(&call, "completes a source that does not hold every slice");
  }
  const bool runs = call.ok && y.distinct && !numlet_overlap(y.span, source) && !numlet_overlap(y.span, given.span);
  const numlet_indices_t indices = {cells_of(given), index_element == NUMLET_FLOAT64, length, step};
  if (runs) numlet_take_cells(SIZES[element], M, N, cells_of(y), cells_of(x), indices);
  return numlet_return_bool(&call, runs);
}

// (N, mask...)
static napi_value count(napi_env env, napi_callback_info info) {
  numlet_call_t call;
  numlet_call_begin(&call, env, info, "count");
  const int64_t N = numlet_arg_count(&call);
  const numlet_vector_t mask = arg_run(&call, NUMLET_BYTES, N);
  return numlet_return_double(&call, call.ok ? (double)numlet_count_mask(N, mask.data) : 0);
}

// (element, N, K, mask..., y..., x...)
static napi_value compress(napi_env env, napi_callback_info info) {
  numlet_call_t call;
  numlet_call_begin(&call, env, info, "compress");
  const numlet_element_t element = arg_element(&call, NUMLET_BYTES);
  const int64_t N = numlet_arg_count(&call);
  const int64_t K = numlet_arg_count(&call);
  const numlet_vector_t mask = arg_run(&call, NUMLET_BYTES, N);
  const numlet_vector_t y = arg_run(&call, element, K);
  const numlet_vector_t x = numlet_arg_vector(&call, element, N);
  if (numlet_overlap(y.span, x.span) || numlet_overlap(y.span, mask.span))
    numlet_call_refuse(&call, "completes a call whose output overlaps an input");
  if (call.ok) numlet_compress_cells(SIZES[element], N, mask.data, K, y.data, x.data, x.stride);
  return NULL;
}

// (N, K, mask..., y...)
static napi_value nonzero(napi_env env, napi_callback_info info) {
  numlet_call_t call;
  numlet_call_begin(&call, env, info, "nonzero");
  const int64_t N = numlet_arg_integer(&call, 0, INT64_C(1) << 31);
  const int64_t K = numlet_arg_count(&call);
  const numlet_vector_t mask = arg_run(&call, NUMLET_BYTES, N);
  const numlet_vector_t y = arg_run(&call, NUMLET_FLOAT32, K);
  if (call.ok) numlet_compress_cells(4, N, mask.data, K, y.data, NULL, 1);
  return NULL;
}

NUMLET_ADDON({"fits", fits}, {"take", take}, {"count", count}, {"compress", compress}, {"nonzero", nonzero})
