// Defines numlet_block_d<STEP_NAME> and numlet_block_s<STEP_NAME>, from STEP_ARITY and STEP_VECTOR(x, y, z). No guard:
// a source may include this for several functions.
#include "numlet/base/elementwise/parameters.h"

#define PIECEWISE_KERNEL "numlet/base/piecewise/step_kernel.h"
#include "numlet/base/piecewise/both.h"

void NUMLET_JOIN(numlet_block_d, STEP_NAME)(const numlet_block_t *whole) {
  numlet_elementwise(whole, 1, NUMLET_PICK(NUMLET_JOIN(STEP_NAME, _block64_for)));
}

void NUMLET_JOIN(numlet_block_s, STEP_NAME)(const numlet_block_t *whole) {
  numlet_elementwise(whole, 1, NUMLET_PICK(NUMLET_JOIN(STEP_NAME, _block32_for)));
}

#undef STEP_NAME
#undef STEP_ARITY
#undef STEP_VECTOR
