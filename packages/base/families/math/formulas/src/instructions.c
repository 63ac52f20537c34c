#include "numlet/base/formulas.h"

// Whether two instructions can share a loop: the second uses the result of the first once, and then overwrites it.
static inline bool is_pair(const formula_instruction_t *first, const formula_instruction_t *second) {
  const int r = first->target;
  return first->opcode <= FORMULA_DIVIDE && second->opcode <= FORMULA_DIVIDE && second->target == r &&
         (second->operands[0] == r) != (second->operands[1] == r);
}

#define FORMULA_KERNEL "numlet/base/formulas/instructions.h"
#include "numlet/base/formulas/both.h"

bool formula_is_valid(const formula_instruction_t *code, const int count, const int fixed, const int registers,
                      const int kernels) {
  for (const formula_instruction_t *at = code; at < code + count; at++) {
    if (at->opcode < 0 || at->opcode >= FORMULA_CALL + kernels) return false;
    if (at->target < fixed || at->target >= registers) return false;
    for (int k = 0; k < 3; k++) {
      if (at->operands[k] < 0 || at->operands[k] >= registers) return false;
    }
  }
  return true;
}

void formula_execute(const int bits, const formula_instruction_t *code, const int count,
                     const formula_registers_t *registers, const int n) {
  FORMULA_PICK(execute, bits)(code, count, registers, n);
}

bool numlet_formula_interpret(const int bits, const formula_instruction_t *code, const int count, void *memory,
                              const int registers, const int length, const int n) {
#ifndef __wasm__
  // WebAssembly cannot reach outside its own memory in any case.
  if (n > length || n % FORMULA_GROUP != 0 || !formula_is_valid(code, count, 0, registers, 0)) return false;
#else
  (void)registers;
#endif
  formula_execute(bits, code, count, &(formula_registers_t){.memory = memory, .length = length}, n);
  return true;
}
