#include "numlet/base/elementwise/binding.h"
#include "numlet/base/piecewise.h"

ELEMENTWISE_BIND(floor, 1)
ELEMENTWISE_BIND(ceil, 1)
ELEMENTWISE_BIND(round, 1)
ELEMENTWISE_BIND(trunc, 1)
ELEMENTWISE_BIND(signum, 1)
ELEMENTWISE_BIND(clamp, 3)
ELEMENTWISE_CALLBACK(min_float64, "min", 2, NUMLET_FLOAT64, numlet_matrix_dminimum)
ELEMENTWISE_CALLBACK(min_float32, "min", 2, NUMLET_FLOAT32, numlet_matrix_sminimum)
ELEMENTWISE_CALLBACK(max_float64, "max", 2, NUMLET_FLOAT64, numlet_matrix_dmaximum)
ELEMENTWISE_CALLBACK(max_float32, "max", 2, NUMLET_FLOAT32, numlet_matrix_smaximum)

// `types` has a letter for each input and then for the output: d for float64, s for float32, or b for a mask.
static napi_value call_masked(napi_env env, napi_callback_info info, const char *routine, const char *types,
                              numlet_masked_t *kernel) {
  numlet_call_t call;
  numlet_call_begin(&call, env, info, routine);
  numlet_block_t block = {0};
  block.M = numlet_arg_count(&call);
  block.N = numlet_arg_count(&call);
  numlet_span_t spans[NUMLET_MAX_INPUTS];
  numlet_matrix_t last = {0};
  int arity = 0;
  for (const char *type = types; *type; type++) {
    const int64_t size = *type == 'd' ? 8 : *type == 's' ? 4 : 1;
    const numlet_element_t element = size == 8 ? NUMLET_FLOAT64 : size == 4 ? NUMLET_FLOAT32 : NUMLET_BYTES;
    last = numlet_arg_matrix(&call, element, block.M, block.N);
    *(type[1] ? &block.in[arity] : &block.out) = (numlet_operand_t){last.data, last.stride1, last.stride2, size};
    if (type[1]) spans[arity++] = last.span;
  }
  // It declines if an element could be written before it is read, or written twice.
  bool accepted = call.ok && last.distinct;
  for (int k = 0; k < arity; k++) {
    const numlet_operand_t x = block.in[k], out = block.out;
    const bool in_place =
        x.data == out.data && x.size == out.size && x.stride1 == out.stride1 && x.stride2 == out.stride2;
    accepted &= in_place || !numlet_overlap(spans[k], last.span);
  }
  if (accepted) kernel(&block);
  return numlet_return_bool(&call, accepted);
}

#define MASKED_CALLBACK(callback, routine, types, kernel)             \
  static napi_value callback(napi_env env, napi_callback_info info) { \
    return call_masked(env, info, routine, types, kernel);            \
  }

#define MASKED_BIND(routine, name, types64, types32)                           \
  MASKED_CALLBACK(routine##_float64, #routine, types64, numlet_masked_d##name) \
  MASKED_CALLBACK(routine##_float32, #routine, types32, numlet_masked_s##name)

MASKED_BIND(equal, equal, "ddb", "ssb")
MASKED_BIND(notEqual, not_equal, "ddb", "ssb")
MASKED_BIND(less, less, "ddb", "ssb")
MASKED_BIND(lessEqual, less_equal, "ddb", "ssb")
MASKED_BIND(greater, greater, "ddb", "ssb")
MASKED_BIND(greaterEqual, greater_equal, "ddb", "ssb")
MASKED_BIND(isNaN, is_nan, "db", "sb")
MASKED_BIND(isFinite, is_finite, "db", "sb")
MASKED_BIND(where, where, "bddd", "bsss")
MASKED_CALLBACK(and_bool, "and", "bbb", numlet_masked_and)
MASKED_CALLBACK(or_bool, "or", "bbb", numlet_masked_or)
MASKED_CALLBACK(not_bool, "not", "bb", numlet_masked_not)

NUMLET_ADDON(ELEMENTWISE_EXPORTS(floor), ELEMENTWISE_EXPORTS(ceil), ELEMENTWISE_EXPORTS(round),
             ELEMENTWISE_EXPORTS(trunc), ELEMENTWISE_EXPORTS(signum), ELEMENTWISE_EXPORTS(clamp),
             ELEMENTWISE_EXPORTS(min), ELEMENTWISE_EXPORTS(max), ELEMENTWISE_EXPORTS(equal),
             ELEMENTWISE_EXPORTS(notEqual), ELEMENTWISE_EXPORTS(less), ELEMENTWISE_EXPORTS(lessEqual),
             ELEMENTWISE_EXPORTS(greater), ELEMENTWISE_EXPORTS(greaterEqual), ELEMENTWISE_EXPORTS(isNaN),
             ELEMENTWISE_EXPORTS(isFinite), ELEMENTWISE_EXPORTS(where), {"and_bool", and_bool}, {"or_bool", or_bool},
             {"not_bool", not_bool})
