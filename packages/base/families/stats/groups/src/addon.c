#include "numlet/base/groups.h"
#include "numlet/base/native/binding.h"

static void *arg_run(numlet_call_t *call, const numlet_element_t element, const int64_t N) {
  const numlet_vector_t run = numlet_arg_vector(call, element, N);
  if (N > 1 && run.stride != 1) numlet_call_refuse(call, "completes an array whose stride is not 1");
  return run.data;
}

static bool arg_flag(numlet_call_t *call) { return numlet_arg_integer(call, 0, 1) == 1; }

// A number of rows or of groups, which a code must be able to count.
static int64_t arg_size(numlet_call_t *call) { return numlet_arg_integer(call, 0, INT32_MAX); }

// (is float, N, keys..., range...)
static napi_value range(napi_env env, napi_callback_info info) {
  numlet_call_t call;
  numlet_call_begin(&call, env, info, "range");
  const bool is_float = arg_flag(&call);
  const int64_t N = arg_size(&call);
  const void *keys = arg_run(&call, is_float ? NUMLET_FLOAT64 : NUMLET_INTEGERS32, N);
  double *out = arg_run(&call, NUMLET_FLOAT64, 2);
  if (call.ok) numlet_groups_range(is_float, N, keys, out);
  return NULL;
}

// (is float, N, keys..., least, codes..., size, counts...)
static napi_value slots(napi_env env, napi_callback_info info) {
  numlet_call_t call;
  numlet_call_begin(&call, env, info, "slots");
  const bool is_float = arg_flag(&call);
  const int64_t N = arg_size(&call);
  const void *keys = arg_run(&call, is_float ? NUMLET_FLOAT64 : NUMLET_INTEGERS32, N);
  const double least = numlet_arg_double(&call);
  int32_t *codes = arg_run(&call, NUMLET_INTEGERS32, N);
  const int64_t size = arg_size(&call);
  int32_t *counts = arg_run(&call, NUMLET_INTEGERS32, size);
  return numlet_return_bool(&call, call.ok && numlet_groups_slots(is_float, N, keys, least, codes, size, counts));
}

// (N, codes..., size, table...)
static napi_value recode(napi_env env, napi_callback_info info) {
  numlet_call_t call;
  numlet_call_begin(&call, env, info, "recode");
  const int64_t N = arg_size(&call);
  int32_t *codes = arg_run(&call, NUMLET_INTEGERS32, N);
  const int64_t size = arg_size(&call);
  const int32_t *table = arg_run(&call, NUMLET_INTEGERS32, size);
  if (call.ok) numlet_groups_recode(N, codes, size, table);
  return NULL;
}

// (N, length, bytes..., is text, offsets..., codes..., firsts...)
static napi_value distinct(napi_env env, napi_callback_info info) {
  numlet_call_t call;
  numlet_call_begin(&call, env, info, "distinct");
  const int64_t N = arg_size(&call);
  const int64_t length = numlet_arg_count(&call);
  const uint8_t *bytes = arg_run(&call, NUMLET_BYTES, length);
  const bool is_text = arg_flag(&call);
  const int32_t *offsets = arg_run(&call, NUMLET_INTEGERS32, is_text ? N + 1 : 0);
  int32_t *codes = arg_run(&call, NUMLET_INTEGERS32, N);
  int32_t *firsts = arg_run(&call, NUMLET_INTEGERS32, N);
  const int64_t count = call.ok ? numlet_groups_distinct(N, length, bytes, is_text ? offsets : NULL, codes, firsts) : 0;
  return numlet_return_double(&call, (double)count);
}

// (is squares, skip NaN, scale, N, x..., codes..., size, states...)
static napi_value accumulate(napi_env env, napi_callback_info info) {
  numlet_call_t call;
  numlet_call_begin(&call, env, info, "accumulate");
  const bool is_squares = arg_flag(&call);
  const bool skip_nan = arg_flag(&call);
  const double scale = numlet_arg_double(&call);
  const int64_t N = arg_size(&call);
  const double *x = arg_run(&call, NUMLET_FLOAT64, N);
  const int32_t *codes = arg_run(&call, NUMLET_INTEGERS32, N);
  const int64_t size = arg_size(&call);
  numlet_group_state_t *states = arg_run(&call, NUMLET_FLOAT64, 4 * size);
  if (call.ok) numlet_groups_accumulate(is_squares, skip_nan, scale, N, x, codes, size, states);
  return NULL;
}

NUMLET_ADDON({"range", range}, {"slots", slots}, {"recode", recode}, {"distinct", distinct}, {"accumulate", accumulate})
