#include "numlet/base/native/binding.h"
#include "numlet/base/sampled.h"

// Products of these fit 63 bits.
#define MAX_LENGTH (INT64_C(1) << 36)
#define MAX_FACTOR (INT64_C(1) << 22)

// Three arguments: a vector that must be contiguous.
static numlet_vector_t contiguous_of(numlet_call_t *call, const numlet_element_t element, const int64_t length) {
  const numlet_vector_t vector = numlet_arg_vector(call, element, length);
  if (vector.stride != 1) numlet_call_refuse(call, "completes a vector that is not contiguous");
  return vector;
}

static numlet_vector_t contiguous(numlet_call_t *call, const int64_t length) {
  return contiguous_of(call, NUMLET_FLOAT64, length);
}

static napi_value cascade(napi_env env, napi_callback_info info) {
  numlet_call_t call;
  numlet_call_begin(&call, env, info, "cascade");
  const int64_t count = numlet_arg_integer(&call, 1, MAX_FACTOR);
  const numlet_vector_t sections = contiguous(&call, count * NUMLET_SECTION_LENGTH);
  const int64_t lanes = numlet_arg_integer(&call, 1, MAX_LENGTH);
  const numlet_vector_t state = contiguous(&call, lanes * count * NUMLET_SECTION_STATE);
  const int64_t N = numlet_arg_integer(&call, 1, MAX_LENGTH);
  const numlet_matrix_t x = numlet_arg_matrix(&call, NUMLET_FLOAT64, lanes, N);
  const numlet_matrix_t y = numlet_arg_matrix(&call, NUMLET_FLOAT64, lanes, N);
  const int64_t phase = numlet_arg_integer(&call, 0, NUMLET_CASCADE_BLOCK - 1);
  const bool in_place = x.data == y.data && x.stride1 == y.stride1 && x.stride2 == y.stride2;
  const bool accepted = call.ok && y.distinct && (in_place || !numlet_overlap(x.span, y.span));
  const numlet_cascade_t job = {count,
                                lanes,
                                N,
                                phase,
                                sections.data,
                                state.data,
                                {x.data, x.stride1, x.stride2},
                                {y.data, y.stride1, y.stride2}};
  if (accepted) numlet_sampled_cascade(&job);
  return numlet_return_bool(&call, accepted);
}

static napi_value polyphase(napi_env env, napi_callback_info info) {
  numlet_call_t call;
  numlet_call_begin(&call, env, info, "polyphase");
  const int64_t K = numlet_arg_integer(&call, 1, MAX_LENGTH);
  const numlet_vector_t taps = contiguous(&call, K);
  const int64_t N = numlet_arg_integer(&call, 1, MAX_LENGTH);
  const numlet_vector_t x = contiguous(&call, N);
  const int64_t count = numlet_arg_integer(&call, 1, MAX_LENGTH);
  const numlet_vector_t out = contiguous(&call, count);
  const int64_t up = numlet_arg_integer(&call, 1, MAX_FACTOR), down = numlet_arg_integer(&call, 1, MAX_FACTOR);
  // The first output's earliest sample, and the last one's latest, must be in x.
  const int64_t start = numlet_arg_integer(&call, K > up ? K - up : 0, N * up - 1 - (count - 1) * down);
  const bool accepted = call.ok && !numlet_overlap(x.span, out.span) && !numlet_overlap(taps.span, out.span);
  const numlet_polyphase_t job = {K, count, up, down, start, taps.data, x.data, out.data};
  if (accepted) numlet_sampled_polyphase(&job);
  return numlet_return_bool(&call, accepted);
}

static napi_value evaluate(napi_env env, napi_callback_info info) {
  numlet_call_t call;
  numlet_call_begin(&call, env, info, "evaluate");
  const int64_t n = numlet_arg_integer(&call, 2, MAX_LENGTH);
  const numlet_vector_t x = contiguous(&call, n), y = contiguous(&call, n);
  const int64_t slope_count = numlet_arg_integer(&call, 0, n);
  if (slope_count != 0 && slope_count != n) numlet_call_refuse(&call, "must be 0, or the number of knots");
  const numlet_vector_t slopes = contiguous(&call, slope_count);
  const int64_t count = numlet_arg_integer(&call, 1, MAX_LENGTH);
  const numlet_vector_t points = contiguous(&call, count), out = contiguous(&call, count);
  const bool is_monotone = numlet_arg_integer(&call, 0, 1);
  const double below = numlet_arg_double(&call), above = numlet_arg_double(&call);
  const bool accepted = call.ok && !numlet_overlap(points.span, out.span);
  const numlet_interpolant_t curve = {n, x.data, y.data, slope_count ? slopes.data : NULL, is_monotone, below, above};
  if (accepted) numlet_sampled_evaluate(&curve, count, points.data, out.data);
  return numlet_return_bool(&call, accepted);
}

static napi_value copy_knots(napi_env env, napi_callback_info info) {
  numlet_call_t call;
  numlet_call_begin(&call, env, info, "copyKnots");
  const int64_t n = numlet_arg_integer(&call, 2, MAX_LENGTH);
  const numlet_vector_t x = contiguous(&call, n), y = contiguous(&call, n);
  const numlet_vector_t to_x = contiguous(&call, n), to_y = contiguous(&call, n);
  const bool accepted = call.ok && !numlet_overlap(x.span, to_x.span) && !numlet_overlap(x.span, to_y.span) &&
                        !numlet_overlap(y.span, to_x.span) && !numlet_overlap(y.span, to_y.span);
  return numlet_return_bool(&call, accepted && numlet_sampled_copy_knots(n, x.data, y.data, to_x.data, to_y.data));
}

static napi_value turns(napi_env env, napi_callback_info info) {
  numlet_call_t call;
  numlet_call_begin(&call, env, info, "turns");
  const int64_t N = numlet_arg_integer(&call, 1, INT32_MAX);
  const numlet_vector_t x = contiguous(&call, N);
  const int64_t start = numlet_arg_integer(&call, 0, N - 1);
  const numlet_vector_t found = contiguous_of(&call, NUMLET_INTEGERS32, N - start);
  const numlet_vector_t ends = contiguous_of(&call, NUMLET_INTEGERS32, 2);
  if (call.ok) numlet_sampled_turns(N, x.data, start, found.data, ends.data);
  return numlet_return_bool(&call, true);
}

// Reading the argument is the whole job: the binding then asks for huge pages under a new result.
static napi_value claim(napi_env env, napi_callback_info info) {
  numlet_call_t call;
  numlet_call_begin(&call, env, info, "claim");
  numlet_arg_vector(&call, NUMLET_BYTES, numlet_arg_count(&call));
  return numlet_return_bool(&call, true);
}

NUMLET_ADDON({"cascade", cascade}, {"polyphase", polyphase}, {"evaluate", evaluate}, {"copyKnots", copy_knots},
             {"turns", turns}, {"claim", claim})
