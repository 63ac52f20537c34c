// Defines numlet_matrix_<name>, numlet_strided_<name> and numlet_strided_<name>_ndarray for one precision. Define
// NUMLET_BITS, the name as ELEMENTWISE_TYPED, ELEMENTWISE_ARITY and ELEMENTWISE_VECTOR. No guard, as in define.h.
#include "numlet/base/elementwise/block.h"
#include "numlet/base/elementwise/parameters.h"

#ifndef ELEMENTWISE_COST
#define ELEMENTWISE_COST 1
#endif

#define NUMLET_KERNEL "numlet/base/elementwise/kernel.h"
#include "numlet/base/native/each_backend.h"

#define ELEMENTWISE_MATRIX NUMLET_JOIN(numlet_matrix_, ELEMENTWISE_TYPED)
#define ELEMENTWISE_STRIDED NUMLET_JOIN(numlet_strided_, ELEMENTWISE_TYPED)
#define ELEMENTWISE_NDARRAY NUMLET_JOIN(ELEMENTWISE_STRIDED, _ndarray)

void ELEMENTWISE_MATRIX(int64_t M, int64_t N, ELEMENTWISE_EACH(ELEMENTWISE_ARITY, ELEMENTWISE_MATRIX_PARAMETERS),
                        NUMLET_REAL *Out, int64_t strideOut1, int64_t strideOut2) {
  const numlet_block_t whole = {
      M, N, ELEMENTWISE_OPERAND(Out), {ELEMENTWISE_EACH(ELEMENTWISE_ARITY, ELEMENTWISE_OPERAND)}};
  numlet_elementwise(&whole, ELEMENTWISE_COST, NUMLET_PICK(NUMLET_JOIN(ELEMENTWISE_TYPED, _block)));
}

void ELEMENTWISE_NDARRAY(int64_t N, ELEMENTWISE_EACH(ELEMENTWISE_ARITY, ELEMENTWISE_NDARRAY_PARAMETERS),
                         NUMLET_REAL *Out, int64_t strideOut, int64_t offsetOut) {
  if (N <= 0) return;
  // With a zero stride only the last result stays, and threads must not race for it.
  const int64_t skipped = strideOut == 0 ? N - 1 : 0;
  ELEMENTWISE_MATRIX(1, N - skipped, ELEMENTWISE_EACH(ELEMENTWISE_ARITY, ELEMENTWISE_MATRIX_ARGUMENTS), Out + offsetOut,
                     0, strideOut);
}

void ELEMENTWISE_STRIDED(int64_t N, ELEMENTWISE_EACH(ELEMENTWISE_ARITY, ELEMENTWISE_STRIDED_PARAMETERS),
                         NUMLET_REAL *Out, int64_t strideOut) {
  ELEMENTWISE_NDARRAY(N, ELEMENTWISE_EACH(ELEMENTWISE_ARITY, ELEMENTWISE_NDARRAY_ARGUMENTS),
                      ELEMENTWISE_NDARRAY_ARGUMENTS(Out));
}
