#include "numlet/base/native/binding.h"
#include "numlet/base/selection.h"

// Integers come in the float array of their size, as the kernels that move elements see only bits.
static const int SIZES[] = {[NUMLET_FLOAT64] = 8, [NUMLET_FLOAT32] = 4, [NUMLET_COMPLEX128] = 16, [NUMLET_BYTES] = 1};

static numlet_element_t arg_element(numlet_call_t *call, const numlet_element_t last) {
  return (numlet_element_t)numlet_arg_integer(call, NUMLET_FLOAT64, last);
}

static numlet_vector_t arg_run(numlet_call_t *call, const numlet_element_t element, const int64_t N) {
  const numlet_vector_t run = numlet_arg_vector(call, element, N);
  if (run.stride != 1) numlet_call_refuse(call, "completes a vector whose stride is not 1");
  return run;
}

static numlet_cells_t cells_of(const numlet_matrix_t m) { return (numlet_cells_t){m.data, m.stride1, m.stride2}; }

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
static napi_value weave(napi_env env, napi_callback_info info) {
  numlet_call_t call;
  numlet_call_begin(&call, env, info, "weave");
  const numlet_element_t element = arg_element(&call, NUMLET_BYTES);
  const int64_t M = numlet_arg_count(&call);
  const int N = (int)numlet_arg_integer(&call, 1, 4);
  const numlet_matrix_t y = numlet_arg_matrix(&call, element, M, N);
  if (M > 0 && (y.stride2 != 1 || !y.distinct))
    numlet_call_refuse(&call, "completes an output whose strides do not suit it");
  const char *columns[4];
  for (int j = 0; j < N; j++) columns[j] = arg_run(&call, element, M).data;
  if (call.ok) numlet_weave_cells(SIZES[element], M, N, y.data, y.stride1, columns);
  return NULL;
}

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
// of `source` hold all that an index can reach. Declines as `copy` does.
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

// (element, negate, start, M, N, x..., state...), where the state has M values and then M positions.
static napi_value contest(napi_env env, napi_callback_info info) {
  numlet_call_t call;
  numlet_call_begin(&call, env, info, "contest");
  const numlet_element_t element = arg_element(&call, NUMLET_FLOAT32);
  const bool negate = numlet_arg_integer(&call, 0, 1);
  const double start = numlet_arg_double(&call);
  const int64_t M = numlet_arg_integer(&call, 1, INT32_MAX);
  const int64_t N = numlet_arg_integer(&call, 1, INT32_MAX);
  const numlet_matrix_t x = numlet_arg_matrix(&call, element, M, N);
  double *state = arg_run(&call, NUMLET_FLOAT64, 2 * M).data;
  if (!call.ok) return NULL;
  const numlet_contest_t search = {negate, M, N, x.data, x.stride1, x.stride2, start, state, state + M};
  (element == NUMLET_FLOAT64 ? numlet_dcontest : numlet_scontest)(&search);
  return NULL;
}

NUMLET_ADDON({"copy", copy}, {"weave", weave}, {"fits", fits}, {"take", take}, {"count", count}, {"compress", compress},
             {"nonzero", nonzero}, {"contest", contest})
