#include "numlet/base/fourier.h"
#include "numlet/base/native/binding.h"

// Four arguments: a length, and a vector that must be contiguous.
static numlet_vector_t contiguous(numlet_call_t *call, int64_t *length) {
  *length = numlet_arg_integer(call, 1, INT64_C(1) << 52);
  const numlet_vector_t vector = numlet_arg_vector(call, NUMLET_FLOAT64, *length);
  if (vector.stride != 1) numlet_call_refuse(call, "completes a vector that is not contiguous");
  return vector;
}

static numlet_matrix_t lanes(numlet_call_t *call, const int64_t count, const numlet_fourier_extent_t extent) {
  return numlet_arg_matrix(call, extent.parts == 2 ? NUMLET_COMPLEX128 : NUMLET_FLOAT64, count, extent.length);
}

// Four arguments: a length, and a table.
static numlet_vector_t read_plan(numlet_call_t *call, numlet_fourier_plan_t *plan, const numlet_fourier_kind_t kind,
                                 const int64_t n) {
  int64_t length;
  const numlet_vector_t table = contiguous(call, &length);
  if (call->ok && !numlet_fourier_read_plan(plan, kind, n, table.data, length))
    numlet_call_refuse(call, "completes a table that is not the plan of this transform");
  return table;
}

static napi_value transform(napi_env env, napi_callback_info info) {
  numlet_call_t call;
  numlet_call_begin(&call, env, info, "transform");
  const numlet_fourier_kind_t kind = (numlet_fourier_kind_t)numlet_arg_integer(&call, 0, NUMLET_FOURIER_REAL_INVERSE);
  const int64_t n = numlet_arg_integer(&call, 1, NUMLET_FOURIER_MAX_LENGTH);
  const int64_t count = numlet_arg_integer(&call, 1, INT64_C(1) << 52);
  numlet_fourier_plan_t plan;
  const numlet_vector_t table = read_plan(&call, &plan, kind, n);
  const numlet_matrix_t x = lanes(&call, count, numlet_fourier_input(kind, n));
  const numlet_matrix_t y = lanes(&call, count, numlet_fourier_output(kind, n));
  const bool accepted = call.ok && y.distinct && !numlet_overlap(x.span, y.span) && !numlet_overlap(table.span, y.span);
  return numlet_return_bool(&call, accepted && numlet_fourier_lanes(&plan, count, x.data, x.stride1, x.stride2, y.data,
                                                                    y.stride1, y.stride2));
}

static napi_value convolve(napi_env env, napi_callback_info info) {
  numlet_call_t call;
  numlet_call_begin(&call, env, info, "convolve");
  int64_t N, K, count;
  const numlet_vector_t x = contiguous(&call, &N), kernel = contiguous(&call, &K), out = contiguous(&call, &count);
  const int64_t first = numlet_arg_integer(&call, 0, N + K - 1 - count);
  const bool accepted = call.ok && !numlet_overlap(x.span, out.span) && !numlet_overlap(kernel.span, out.span);
  if (accepted) numlet_fourier_convolve(N, x.data, K, kernel.data, count, out.data, first);
  return numlet_return_bool(&call, accepted);
}

static napi_value densities(napi_env env, napi_callback_info info) {
  numlet_call_t call;
  numlet_call_begin(&call, env, info, "densities");
  int64_t n, N, size;
  const numlet_vector_t weights = contiguous(&call, &n);
  if (n > NUMLET_FOURIER_MAX_LENGTH) numlet_call_refuse(&call, "completes a window that is too long");
  numlet_fourier_plan_t plan;
  const numlet_vector_t table = read_plan(&call, &plan, NUMLET_FOURIER_REAL_FORWARD, n);
  const numlet_vector_t x = contiguous(&call, &N), out = contiguous(&call, &size);
  const int64_t step = numlet_arg_integer(&call, 1, NUMLET_FOURIER_MAX_LENGTH);
  const int64_t count = call.ok ? size / (n / 2 + 1) : 0;
  if (call.ok && (N < n || count > (N - n) / step + 1)) numlet_call_refuse(&call, "leads beyond the samples");
  const bool accepted = call.ok && !numlet_overlap(x.span, out.span) && !numlet_overlap(table.span, out.span) &&
                        !numlet_overlap(weights.span, out.span);
  return numlet_return_bool(&call,
                            accepted && numlet_fourier_densities(&plan, weights.data, count, step, x.data, out.data));
}

NUMLET_ADDON({"transform", transform}, {"convolve", convolve}, {"densities", densities})
