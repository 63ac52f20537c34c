// The interpreter of formulas. A register holds one tile of elements, and an instruction fills one register from
// others.
#ifndef NUMLET_BASE_FORMULAS_H
#define NUMLET_BASE_FORMULAS_H

#include "numlet/base/elementwise/block.h"

#ifdef __cplusplus
extern "C" {
#endif

// As in lib/program.ts. A test gives 0 or 1. FORMULA_CALL + k calls the kth kernel of the pass.
typedef enum {
  FORMULA_ADD,
  FORMULA_SUBTRACT,
  FORMULA_MULTIPLY,
  FORMULA_DIVIDE,
  FORMULA_LESS,
  FORMULA_LESS_EQUAL,
  FORMULA_GREATER,
  FORMULA_GREATER_EQUAL,
  FORMULA_EQUAL,
  FORMULA_NOT_EQUAL,
  FORMULA_IS_NAN,
  FORMULA_IS_FINITE,
  FORMULA_AND,
  FORMULA_OR,
  FORMULA_NOT,
  FORMULA_WHERE,
  FORMULA_ABS,
  FORMULA_SQRT,
  FORMULA_CALL,
} formula_opcode_t;

// An operation of fewer than three operands repeats one.
typedef struct {
  int32_t opcode, target, operands[3];
} formula_instruction_t;

// Instructions work on a multiple of this many elements, so that they need no loop for a remainder.
#define FORMULA_GROUP 8

// The limits of a pass, as in lib/native.ts. They keep all of its memory on the stack.
#define FORMULA_MAX_INSTRUCTIONS 1024
#define FORMULA_MAX_REGISTERS 256
#define FORMULA_MAX_INPUTS 32
#define FORMULA_MAX_KERNELS 16
#define FORMULA_MAX_SINKS 4

typedef struct {
  // Register r starts at element r * length.
  void *memory;
  int64_t length;
  // The first `inputs` registers are found through this table instead, as they may lie in the operands themselves.
  int inputs;
  const void *const *input;
  // If not NULL, the last instruction writes here and not to its register.
  void *result;
  const numlet_block_loop_t *kernels;
} formula_registers_t;

// Whether the instructions name only these registers and kernels, and write to none of the first `fixed` registers.
bool formula_is_valid(const formula_instruction_t *code, int count, int fixed, int registers, int kernels);

// Runs valid instructions on n elements, a multiple of FORMULA_GROUP. `bits` is 64 or 32.
void formula_execute(int bits, const formula_instruction_t *code, int count, const formula_registers_t *registers,
                     int n);

// The same for `registers` that lie side by side in the caller's memory, with no kernels. It checks the instructions
// and n, and if they are wrong it returns false and does nothing.
bool numlet_formula_interpret(int bits, const formula_instruction_t *code, int count, void *memory, int registers,
                              int length, int n);

// As in lib/native.ts.
typedef enum {
  FORMULA_FLOAT64,
  FORMULA_FLOAT32,
  FORMULA_BOOL,
  FORMULA_INT8,
  FORMULA_UINT8,
  FORMULA_INT16,
  FORMULA_UINT16,
  FORMULA_INT32,
  FORMULA_UINT32,
} formula_type_t;

typedef struct {
  formula_type_t type;
  numlet_operand_t at;
} formula_array_t;

typedef enum { FORMULA_STORE, FORMULA_SUM, FORMULA_LEAST } formula_sink_kind_t;

// Where a register goes after the last instruction. A store copies it to `out`, of floats or booleans. A fold adds it
// to what `out` and `error` hold, in float64: they have a zero stride along the lanes.
typedef struct {
  formula_sink_kind_t kind;
  int source;
  formula_array_t out, error;
} formula_sink_t;

// One traversal of M by N elements. The registers are the inputs, then the scalars, then those that instructions write.
// The sinks are one store, or folds that all have the same strides.
typedef struct {
  int64_t M, N;
  int bits, registers, instructions, inputs, scalars, sinks;
  formula_instruction_t code[FORMULA_MAX_INSTRUCTIONS];
  numlet_block_loop_t kernels[FORMULA_MAX_KERNELS];
  formula_array_t input[FORMULA_MAX_INPUTS];
  double scalar[FORMULA_MAX_REGISTERS];
  formula_sink_t sink[FORMULA_MAX_SINKS];
} formula_pass_t;

// Runs a checked pass on the threads. It returns false, having written nothing, if it finds no memory.
bool formula_run(const formula_pass_t *pass);

#ifdef __cplusplus
}
#endif

#endif
