#include "numlet/base/elementwise/binding.h"
#include "numlet/base/piecewise.h"

// `types` has a letter for each input and then for the output: d for float64, s for float32, or b for a mask.
static napi_value call_kernel(napi_env env, napi_callback_info info, const char *routine, const char *types,
                              numlet_piecewise_t *kernel) {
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

#define PIECEWISE_CALLBACK(callback, routine, types, kernel)          \
  static napi_value callback(napi_env env, napi_callback_info info) { \
    return call_kernel(env, info, routine, types, kernel);            \
  }

#define PIECEWISE_BIND(routine, name, types64, types32)                          \
  PIECEWISE_CALLBACK(routine##_float64, #routine, types64, numlet_block_d##name) \
  PIECEWISE_CALLBACK(routine##_float32, #routine, types32, numlet_block_s##name)

// A function that has no mask among its operands also has handles.
#define PIECEWISE_BIND_REAL(routine, name, arity, types64, types32)                  \
  PIECEWISE_BIND(routine, name, types64, types32)                                    \
  ELEMENTWISE_HANDLE(routine##_float64, arity, NUMLET_FLOAT64, numlet_block_d##name) \
  ELEMENTWISE_HANDLE(routine##_float32, arity, NUMLET_FLOAT32, numlet_block_s##name)

// clang-format off
#define MASK_EXPORTS(name) {#name "_float64", name##_float64}, {#name "_float32", name##_float32}
// clang-format on

PIECEWISE_BIND_REAL(floor, floor, 1, "dd", "ss")
PIECEWISE_BIND_REAL(ceil, ceil, 1, "dd", "ss")
PIECEWISE_BIND_REAL(round, round, 1, "dd", "ss")
PIECEWISE_BIND_REAL(trunc, trunc, 1, "dd", "ss")
PIECEWISE_BIND_REAL(signum, signum, 1, "dd", "ss")
PIECEWISE_BIND_REAL(min, minimum, 2, "ddd", "sss")
PIECEWISE_BIND_REAL(max, maximum, 2, "ddd", "sss")
PIECEWISE_BIND_REAL(clamp, clamp, 3, "dddd", "ssss")
PIECEWISE_BIND(equal, equal, "ddb", "ssb")
PIECEWISE_BIND(notEqual, not_equal, "ddb", "ssb")
PIECEWISE_BIND(less, less, "ddb", "ssb")
PIECEWISE_BIND(lessEqual, less_equal, "ddb", "ssb")
PIECEWISE_BIND(greater, greater, "ddb", "ssb")
PIECEWISE_BIND(greaterEqual, greater_equal, "ddb", "ssb")
PIECEWISE_BIND(isNaN, is_nan, "db", "sb")
PIECEWISE_BIND(isFinite, is_finite, "db", "sb")
PIECEWISE_BIND(where, where, "bddd", "bsss")
PIECEWISE_CALLBACK(and_bool, "and", "bbb", numlet_block_and)
PIECEWISE_CALLBACK(or_bool, "or", "bbb", numlet_block_or)
PIECEWISE_CALLBACK(not_bool, "not", "bb", numlet_block_not)

NUMLET_ADDON(ELEMENTWISE_EXPORTS(floor), ELEMENTWISE_EXPORTS(ceil), ELEMENTWISE_EXPORTS(round),
             ELEMENTWISE_EXPORTS(trunc), ELEMENTWISE_EXPORTS(signum), ELEMENTWISE_EXPORTS(clamp),
             ELEMENTWISE_EXPORTS(min), ELEMENTWISE_EXPORTS(max), MASK_EXPORTS(equal), MASK_EXPORTS(notEqual),
             MASK_EXPORTS(less), MASK_EXPORTS(lessEqual), MASK_EXPORTS(greater), MASK_EXPORTS(greaterEqual),
             MASK_EXPORTS(isNaN), MASK_EXPORTS(isFinite), MASK_EXPORTS(where), {"and_bool", and_bool},
             {"or_bool", or_bool}, {"not_bool", not_bool})
