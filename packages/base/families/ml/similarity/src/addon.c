#include <string.h>

#include "numlet/base/gemm.h"
#include "numlet/base/native/binding.h"
#include "numlet/base/similarity/points.h"

static int64_t size_of(numlet_call_t *call) { return numlet_arg_integer(call, 1, INT32_MAX); }

static numlet_metric_t metric_of(numlet_call_t *call) {
  return (numlet_metric_t)numlet_arg_integer(call, NUMLET_EUCLIDEAN, NUMLET_DOT);
}

static numlet_vector_t contiguous(numlet_call_t *call, const numlet_element_t element, const int64_t N) {
  const numlet_vector_t v = numlet_arg_vector(call, element, N);
  if (N > 1 && v.stride != 1) numlet_call_refuse(call, "completes a vector that is not contiguous");
  return v;
}

static double *doubles(numlet_call_t *call, const int64_t N) { return contiguous(call, NUMLET_FLOAT64, N).data; }

static int32_t *integers(numlet_call_t *call, const int64_t N) { return contiguous(call, NUMLET_INTEGERS32, N).data; }

static void *floats(numlet_call_t *call, const bool single, const int64_t N) {
  return contiguous(call, single ? NUMLET_FLOAT32 : NUMLET_FLOAT64, N).data;
}

static points_t points(numlet_call_t *call, const int64_t d) {
  const bool single = numlet_arg_integer(call, 0, 1);
  const int64_t count = size_of(call), stride = numlet_arg_integer(call, 0, INT32_MAX);
  return (points_t){single, count, stride, floats(call, single, (count - 1) * stride + d)};
}

// A copy of a list of rows, each below n, so that no write can change one after its check. The caller frees it.
static int32_t *checked_rows(numlet_call_t *call, const int32_t *rows, const int64_t count, const int64_t n) {
  int32_t *copy = call->ok ? allocate(0, count) : NULL;
  for (int64_t i = 0; copy && call->ok && i < count; i++) {
    copy[i] = rows[i];
    if (copy[i] < 0 || copy[i] >= n) numlet_call_refuse(call, "completes a call that lists a row outside the points");
  }
  return copy;
}

static napi_value distances(napi_env env, napi_callback_info info) {
  numlet_call_t call;
  numlet_call_begin(&call, env, info, "distances");
  const numlet_metric_t metric = metric_of(&call);
  const int64_t d = size_of(&call);
  const points_t x = points(&call, d), y = points(&call, d);
  const bool single = numlet_arg_integer(&call, 0, 1);
  const int64_t stride1 = size_of(&call), stride2 = size_of(&call);
  void *out = floats(&call, single, (x.count - 1) * stride1 + (y.count - 1) * stride2 + 1);
  const bool done = call.ok && numlet_similarity_distances(metric, d, x.single, x.count, x.stride, x.data, y.single,
                                                           y.count, y.stride, y.data, single, stride1, stride2, out);
  return numlet_return_bool(&call, done);
}

static napi_value search(napi_env env, napi_callback_info info) {
  numlet_call_t call;
  numlet_call_begin(&call, env, info, "search");
  const numlet_metric_t metric = metric_of(&call);
  const int64_t d = size_of(&call);
  const points_t x = points(&call, d), y = points(&call, d);
  const int64_t first = numlet_arg_integer(&call, 0, INT32_MAX - x.count), k = size_of(&call);
  double *keys = doubles(&call, y.count * k);
  int32_t *indices = integers(&call, y.count * k);
  const bool done = call.ok && numlet_similarity_search(metric, d, x.single, x.count, x.stride, x.data, y.single,
                                                        y.count, y.stride, y.data, first, k, keys, indices);
  return numlet_return_bool(&call, done);
}

static napi_value sort(napi_env env, napi_callback_info info) {
  numlet_call_t call;
  numlet_call_begin(&call, env, info, "sort");
  const int64_t m = size_of(&call), k = size_of(&call);
  double *keys = doubles(&call, m * k);
  int32_t *indices = integers(&call, m * k);
  return numlet_return_bool(&call, call.ok && numlet_similarity_sort(m, k, keys, indices));
}

static napi_value assign(napi_env env, napi_callback_info info) {
  numlet_call_t call;
  numlet_call_begin(&call, env, info, "assign");
  const int64_t d = size_of(&call);
  const points_t x = points(&call, d);
  const int64_t count = numlet_arg_integer(&call, 0, x.count);
  const int32_t *listed = integers(&call, count);
  const int64_t k = size_of(&call);
  const double *centers = doubles(&call, k * d);
  int32_t *labels = integers(&call, x.count);
  double *margins = doubles(&call, x.count);
  int32_t *rows = checked_rows(&call, listed, count, x.count);
  const bool done =
      call.ok && rows &&
      numlet_similarity_assign(d, x.single, x.count, x.stride, x.data, count, rows, k, centers, labels, margins);
  free(rows);
  return numlet_return_bool(&call, done);
}

static napi_value deviations(napi_env env, napi_callback_info info) {
  numlet_call_t call;
  numlet_call_begin(&call, env, info, "deviations");
  const int64_t d = size_of(&call);
  const points_t x = points(&call, d);
  const int64_t count = numlet_arg_integer(&call, 0, x.count);
  const int32_t *listed = integers(&call, count);
  const int64_t k = size_of(&call);
  const double *centers = doubles(&call, k * d);
  const int32_t *labels = integers(&call, x.count);
  double *sums = doubles(&call, k * d), *squares = doubles(&call, x.count);
  int32_t *rows = checked_rows(&call, listed, count, x.count);
  const bool done = call.ok && rows &&
                    numlet_similarity_deviations(d, x.single, x.count, x.stride, x.data, count, rows, k, centers,
                                                 labels, sums, squares);
  free(rows);
  return numlet_return_bool(&call, done);
}

static napi_value select_keys(napi_env env, napi_callback_info info) {
  numlet_call_t call;
  numlet_call_begin(&call, env, info, "select");
  const int64_t d = size_of(&call);
  const points_t x = points(&call, d);
  const double sign = numlet_arg_double(&call);
  const int64_t k = numlet_arg_integer(&call, 1, d);
  double *keys = doubles(&call, x.count * k);
  int32_t *indices = integers(&call, x.count * k);
  const bool done = call.ok && numlet_similarity_select(d, x.single, x.count, x.stride, x.data, sign, k, keys, indices);
  return numlet_return_bool(&call, done);
}

static napi_value columns(napi_env env, napi_callback_info info, const bool sums) {
  numlet_call_t call;
  numlet_call_begin(&call, env, info, sums ? "moments" : "standardise");
  const int64_t d = size_of(&call);
  const points_t x = points(&call, d);
  const double *origin = doubles(&call, d), *offset = doubles(&call, d), *factor = doubles(&call, d);
  double *out = doubles(&call, (sums ? 3 : x.count) * d);
  const bool done = call.ok && (sums ? numlet_similarity_moments : numlet_similarity_standardise)(
                                   d, x.single, x.count, x.stride, x.data, origin, offset, factor, out);
  return numlet_return_bool(&call, done);
}

static napi_value moments(napi_env env, napi_callback_info info) { return columns(env, info, true); }

static napi_value standardise(napi_env env, napi_callback_info info) { return columns(env, info, false); }

static napi_value gram(napi_env env, napi_callback_info info) {
  numlet_call_t call;
  numlet_call_begin(&call, env, info, "gram");
  const int64_t n = size_of(&call), d = size_of(&call);
  const double *z = doubles(&call, n * d);
  double *sums = doubles(&call, d * d);
  if (!call.ok) return NULL;
  numlet_matrix_dgram(n, d, z, 1, sums);
  // What the product leaves below the diagonal depends on the shape of its tiles.
  for (int64_t i = 1; i < d; i++) memset(sums + i * d, 0, (size_t)i * sizeof *sums);
  return numlet_return_bool(&call, true);
}

static napi_value rough_gram(napi_env env, napi_callback_info info) {
  numlet_call_t call;
  numlet_call_begin(&call, env, info, "roughGram");
  const int64_t d = size_of(&call);
  const points_t x = points(&call, d);
  const double *origin = doubles(&call, d), *offset = doubles(&call, d), *factor = doubles(&call, d);
  const bool transposed = numlet_arg_integer(&call, 0, 1);
  double *sums = doubles(&call, transposed ? x.count * x.count : d * d);
  const bool done = call.ok && numlet_similarity_rough_gram(d, x.single, x.count, x.stride, x.data, origin, offset,
                                                            factor, transposed, sums);
  return numlet_return_bool(&call, done);
}

NUMLET_ADDON({"distances", distances}, {"search", search}, {"sort", sort}, {"assign", assign},
             {"deviations", deviations}, {"select", select_keys}, {"moments", moments}, {"standardise", standardise},
             {"gram", gram}, {"roughGram", rough_gram})
