// A program is copied before it is checked, as its array may be shared with another thread or be an output too.
#include <string.h>

#include "numlet/base/elementwise/handle.h"
#include "numlet/base/formulas.h"

#define MAX_ARGUMENTS (15 + FORMULA_MAX_KERNELS + 5 * FORMULA_MAX_INPUTS + 12 * FORMULA_MAX_SINKS)

// A pass has more arguments than a numlet_call_t holds, so they go through it a few at a time.
typedef struct {
  numlet_call_t call;
  size_t count, taken;
  napi_value values[MAX_ARGUMENTS];
} arguments_t;

// The call, with the next `count` arguments ready to be read.
static numlet_call_t *take(arguments_t *args, const size_t count) {
  args->call.next = args->call.count = 0;
  while (args->call.count < count && args->taken < args->count && args->taken < MAX_ARGUMENTS)
    args->call.values[args->call.count++] = args->values[args->taken++];
  return &args->call;
}

static int read_bits(numlet_call_t *call) {
  const int64_t bits = numlet_arg_integer(call, 32, 64);
  if (bits != 32 && bits != 64) numlet_call_refuse(call, "must be 32 or 64");
  return (int)bits;
}

// Three arguments: an array, a stride of 1 and an offset.
static void *read_run(numlet_call_t *call, const numlet_element_t element, const int64_t N) {
  const numlet_vector_t run = numlet_arg_vector(call, element, N);
  if (run.stride != 1) numlet_call_refuse(call, "completes a vector that is not contiguous");
  return call->ok && N > 0 ? run.data : NULL;
}

// Four arguments: a number of instructions, and the run of their integers.
static int read_code(numlet_call_t *call, formula_instruction_t *code) {
  const size_t count = (size_t)numlet_arg_integer(call, 0, FORMULA_MAX_INSTRUCTIONS);
  const void *given = read_run(call, NUMLET_INTEGERS32, (int64_t)(count * sizeof *code / sizeof(int32_t)));
  if (given) memcpy(code, given, count * sizeof *code);
  return (int)count;
}

// Five arguments: a type up to `last`, and a matrix.
static numlet_matrix_t read_array(arguments_t *args, const formula_pass_t *pass, const formula_type_t last,
                                  formula_array_t *array) {
  static const struct {
    numlet_element_t element;
    int64_t size;
  } TYPES[] = {
      [FORMULA_FLOAT64] = {NUMLET_FLOAT64, 8},   [FORMULA_FLOAT32] = {NUMLET_FLOAT32, 4},
      [FORMULA_BOOL] = {NUMLET_BYTES, 1},        [FORMULA_INT8] = {NUMLET_BYTES, 1},
      [FORMULA_UINT8] = {NUMLET_BYTES, 1},       [FORMULA_INT16] = {NUMLET_INTEGERS16, 2},
      [FORMULA_UINT16] = {NUMLET_INTEGERS16, 2}, [FORMULA_INT32] = {NUMLET_INTEGERS32, 4},
      [FORMULA_UINT32] = {NUMLET_INTEGERS32, 4},
  };
  numlet_call_t *call = take(args, 5);
  const formula_type_t type = (formula_type_t)numlet_arg_integer(call, 0, last);
  const numlet_matrix_t m = numlet_arg_matrix(call, TYPES[type].element, pass->M, pass->N);
  // Along one element the binding gives a stride of 1, but here a zero says that there is only one.
  *array =
      (formula_array_t){type, {m.data, pass->M > 1 ? m.stride1 : 0, pass->N > 1 ? m.stride2 : 0, TYPES[type].size}};
  return m;
}

static int read_kernels(arguments_t *args, formula_pass_t *pass) {
  const int count = (int)numlet_arg_integer(take(args, 1), 0, FORMULA_MAX_KERNELS);
  for (int k = 0; k < count && args->call.ok; k++) {
    numlet_call_t *call = take(args, 1);
    const elementwise_kernel_t *kernel = call->count ? elementwise_kernel_of(call->env, call->values[0]) : NULL;
    if (kernel && kernel->element == (pass->bits == 64 ? NUMLET_FLOAT64 : NUMLET_FLOAT32)) {
      pass->kernels[k] = kernel->run;
    } else {
      numlet_call_refuse(call, "must be the handle of a kernel of the same precision");
    }
  }
  return count;
}

// Returns whether threads can share the sinks: a store has no element twice, and each lane of a fold has its own cell.
static bool read_sinks(arguments_t *args, formula_pass_t *pass) {
  bool shareable = true;
  pass->sinks = (int)numlet_arg_integer(take(args, 1), 1, FORMULA_MAX_SINKS);
  for (formula_sink_t *sink = pass->sink; sink < pass->sink + pass->sinks; sink++) {
    numlet_call_t *call = take(args, 2);
    sink->kind =
        (formula_sink_kind_t)numlet_arg_integer(call, pass->sinks > 1 ? FORMULA_SUM : FORMULA_STORE, FORMULA_LEAST);
    sink->source = (int)numlet_arg_integer(call, 0, pass->registers - 1);
    if (sink->kind == FORMULA_STORE) {
      shareable &= read_array(args, pass, FORMULA_BOOL, &sink->out).distinct;
      continue;
    }
    read_array(args, pass, FORMULA_FLOAT64, &sink->out);
    read_array(args, pass, FORMULA_FLOAT64, &sink->error);
    const numlet_operand_t first = pass->sink[0].out.at, out = sink->out.at, error = sink->error.at;
    shareable &= out.stride1 == first.stride1 && out.stride2 == first.stride2 && error.stride1 == first.stride1 &&
                 error.stride2 == first.stride2;
    shareable &= first.stride1 == 0 ? first.stride2 != 0 || pass->M == 1 || pass->N == 1 : first.stride2 == 0;
  }
  return shareable;
}

// Whether each register is written before it is read, so that nothing of the stack can be seen.
static bool is_defined(const formula_pass_t *pass) {
  bool written[FORMULA_MAX_REGISTERS], defined = true;
  for (int r = 0; r < pass->registers; r++) written[r] = r < pass->inputs + pass->scalars;
  for (const formula_instruction_t *at = pass->code; at < pass->code + pass->instructions; at++) {
    for (int k = 0; k < 3; k++) defined &= written[at->operands[k]];
    written[at->target] = true;
  }
  for (int s = 0; s < pass->sinks; s++) defined &= written[pass->sink[s].source];
  return defined;
}

// pass(M, N, bits, registers, code, scalars, kernels, inputs, sinks), where each list starts with its length.
// False declines the call.
static napi_value run_pass(napi_env env, napi_callback_info info) {
  arguments_t args;
  formula_pass_t pass;
  numlet_call_begin(&args.call, env, info, "formula");
  args.count = MAX_ARGUMENTS, args.taken = 0;
  if (napi_get_cb_info(env, info, &args.count, args.values, NULL, NULL) != napi_ok) return NULL;
  numlet_call_t *call = take(&args, 12);
  pass.M = numlet_arg_count(call);
  pass.N = numlet_arg_count(call);
  pass.bits = read_bits(call);
  pass.registers = (int)numlet_arg_integer(call, 1, FORMULA_MAX_REGISTERS);
  pass.instructions = read_code(call, pass.code);
  pass.scalars = (int)numlet_arg_integer(call, 0, pass.registers);
  const void *scalars = read_run(call, NUMLET_FLOAT64, pass.scalars);
  if (scalars) memcpy(pass.scalar, scalars, (size_t)pass.scalars * sizeof(double));
  const int kernels = read_kernels(&args, &pass);
  pass.inputs = (int)numlet_arg_integer(take(&args, 1), 0, FORMULA_MAX_INPUTS);
  for (int k = 0; k < pass.inputs; k++) read_array(&args, &pass, FORMULA_UINT32, &pass.input[k]);
  const bool shareable = read_sinks(&args, &pass);
  if (!call->ok) return NULL;
  const int fixed = pass.inputs + pass.scalars;
  if (fixed > pass.registers || !formula_is_valid(pass.code, pass.instructions, fixed, pass.registers, kernels) ||
      !is_defined(&pass))
    numlet_call_refuse(call, "completes a program that is not valid");
  return numlet_return_bool(call, call->ok && shareable && formula_run(&pass));
}

// interpret(bits, code, registers, length, memory, n): runs instructions on registers that the caller loads and stores.
static napi_value interpret(napi_env env, napi_callback_info info) {
  numlet_call_t call;
  formula_instruction_t code[FORMULA_MAX_INSTRUCTIONS];
  numlet_call_begin(&call, env, info, "formula");
  const int bits = read_bits(&call);
  const int count = read_code(&call, code);
  const int64_t registers = numlet_arg_integer(&call, 1, INT32_MAX), length = numlet_arg_integer(&call, 1, INT32_MAX);
  void *memory = read_run(&call, bits == 64 ? NUMLET_FLOAT64 : NUMLET_FLOAT32, registers * length);
  const int n = (int)numlet_arg_integer(&call, 0, length);
  if (call.ok && !numlet_formula_interpret(bits, code, count, memory, (int)registers, (int)length, n))
    numlet_call_refuse(&call, "completes a program that is not valid");
  return numlet_return_bool(&call, true);
}

NUMLET_ADDON({"pass", run_pass}, {"interpret", interpret})
