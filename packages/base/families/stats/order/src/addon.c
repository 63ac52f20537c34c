#define NUMLET_WITH_AVX512
// Each function returns false where JavaScript must do the work: for operands that overlap, or for want of memory.
#include <string.h>

#include "numlet/base/native/binding.h"
#include "numlet/base/order.h"

static numlet_vector_t contiguous(numlet_call_t *call, const int64_t N) {
  const numlet_vector_t vector = numlet_arg_vector(call, NUMLET_FLOAT64, N);
  if (vector.stride != 1) numlet_call_refuse(call, "completes a vector that must be contiguous");
  return vector;
}

static numlet_order_method_t method_of(numlet_call_t *call) {
  return (numlet_order_method_t)numlet_arg_integer(call, NUMLET_ORDER_LINEAR, NUMLET_ORDER_MIDPOINT);
}

static napi_value sort(napi_env env, napi_callback_info info) {
  numlet_call_t call;
  numlet_call_begin(&call, env, info, "sort");
  const int64_t M = numlet_arg_count(&call), N = numlet_arg_count(&call);
  const bool decreasing = numlet_arg_integer(&call, 0, 1);
  const numlet_matrix_t x = numlet_arg_matrix(&call, NUMLET_FLOAT64, M, N);
  const bool accepted = call.ok && x.distinct;
  return numlet_return_bool(&call, accepted && numlet_order_sort(M, N, decreasing, x.data, x.stride1, x.stride2));
}

typedef struct {
  const double *from;
  double *to;
} copy_t;

static void copy_part(void *context, const int part, const int64_t begin, const int64_t end) {
  (void)part;
  const copy_t *job = context;
  memcpy(job->to + begin, job->from + begin, (size_t)(end - begin) * sizeof *job->to);
}

static napi_value copy(napi_env env, napi_callback_info info) {
  numlet_call_t call;
  numlet_call_begin(&call, env, info, "copy");
  const int64_t N = numlet_arg_count(&call);
  const numlet_vector_t x = contiguous(&call, N), out = contiguous(&call, N);
  const bool accepted = call.ok && N > 0 && !numlet_overlap(x.span, out.span);
  if (accepted) numlet_parallel(N, 1, copy_part, &(copy_t){x.data, out.data});
  return numlet_return_bool(&call, accepted);
}

static napi_value argsort(napi_env env, napi_callback_info info) {
  numlet_call_t call;
  numlet_call_begin(&call, env, info, "argsort");
  const int64_t M = numlet_arg_count(&call), N = numlet_arg_integer(&call, 0, NUMLET_ORDER_MAX_INDEX);
  const numlet_matrix_t x = numlet_arg_matrix(&call, NUMLET_FLOAT64, M, N);
  const numlet_vector_t out = contiguous(&call, call.ok ? M * N : 0);
  const bool accepted = call.ok && !numlet_overlap(x.span, out.span);
  if (accepted) numlet_order_argsort(M, N, x.data, x.stride1, x.stride2, out.data);
  return numlet_return_bool(&call, accepted);
}

static napi_value quantiles(napi_env env, napi_callback_info info) {
  numlet_call_t call;
  numlet_call_begin(&call, env, info, "quantiles");
  const int64_t M = numlet_arg_count(&call), N = numlet_arg_count(&call), K = numlet_arg_count(&call);
  const numlet_order_method_t method = method_of(&call);
  const bool skip_nan = numlet_arg_integer(&call, 0, 1);
  const numlet_matrix_t x = numlet_arg_matrix(&call, NUMLET_FLOAT64, M, N);
  const numlet_vector_t p = contiguous(&call, K);
  const numlet_matrix_t out = numlet_arg_matrix(&call, NUMLET_FLOAT64, M, K);
  const bool accepted =
      call.ok && N > 0 && out.distinct && !numlet_overlap(x.span, out.span) && !numlet_overlap(p.span, out.span);
  return numlet_return_bool(
      &call, accepted && numlet_order_quantiles(M, N, x.data, x.stride1, x.stride2, K, p.data, method, skip_nan,
                                                out.data, out.stride1, out.stride2));
}

// One linear quantile of one vector. Reading the arguments above takes as long as a short selection does.
static napi_value quantile(napi_env env, napi_callback_info info) {
  numlet_call_t call;
  numlet_call_begin(&call, env, info, "quantile");
  const int64_t N = numlet_arg_count(&call);
  const double p = numlet_arg_double(&call);
  const bool skip_nan = numlet_arg_integer(&call, 0, 1);
  const numlet_vector_t x = numlet_arg_vector(&call, NUMLET_FLOAT64, N);
  double result;
  const bool done =
      call.ok && N > 0 &&
      numlet_order_quantiles(1, N, x.data, 0, x.stride, 1, &p, NUMLET_ORDER_LINEAR, skip_nan, &result, 0, 0);
  return done ? numlet_return_double(&call, result) : numlet_return_bool(&call, false);
}

static napi_value moving(napi_env env, napi_callback_info info) {
  numlet_call_t call;
  numlet_call_begin(&call, env, info, "moving");
  const int64_t M = numlet_arg_count(&call), N = numlet_arg_count(&call);
  const int64_t window = numlet_arg_integer(&call, 1, N), min_count = numlet_arg_integer(&call, 0, N + 1);
  const double p = numlet_arg_double(&call);
  const numlet_order_method_t method = method_of(&call);
  const numlet_matrix_t x = numlet_arg_matrix(&call, NUMLET_FLOAT64, M, N);
  const numlet_matrix_t out = numlet_arg_matrix(&call, NUMLET_FLOAT64, M, N);
  const bool accepted = call.ok && out.distinct && !numlet_overlap(x.span, out.span);
  return numlet_return_bool(
      &call, accepted && numlet_order_moving(M, N, window, min_count, p, method, x.data, x.stride1, x.stride2, out.data,
                                             out.stride1, out.stride2));
}

static napi_value histogram(napi_env env, napi_callback_info info) {
  numlet_call_t call;
  numlet_call_begin(&call, env, info, "histogram");
  const int64_t N = numlet_arg_count(&call), bins = numlet_arg_integer(&call, 1, NUMLET_ORDER_MAX_INDEX);
  const numlet_vector_t x = numlet_arg_vector(&call, NUMLET_FLOAT64, N);
  const numlet_vector_t edges = contiguous(&call, bins + 1), counts = contiguous(&call, bins);
  const bool accepted = call.ok && !numlet_overlap(x.span, counts.span) && !numlet_overlap(edges.span, counts.span);
  if (accepted) numlet_order_histogram(N, x.data, x.stride, bins, edges.data, counts.data);
  return numlet_return_bool(&call, accepted);
}

NUMLET_ADDON({"sort", sort}, {"argsort", argsort}, {"quantiles", quantiles}, {"quantile", quantile}, {"moving", moving},
             {"histogram", histogram}, {"copy", copy})
