// Defines the functions of zero_to.h for NUMLET_BITS, under the name ZERO_TO_NAME.
#include <stdlib.h>

#include "numlet/base/traverse.h"
#include "numlet/base/traverse/real.h"

// The matrix, or with `across` its transpose, whose rows are then constant.
typedef struct {
  int64_t N, start;
  real_t *x;
  int64_t stride1, stride2;
  bool across;
} count_t;

#define NUMLET_KERNEL "numlet/blas/ext/zero_to/kernel.h"
#include "numlet/base/native/each_backend.h"

#define ZERO_TO_MATRIX NUMLET_JOIN(numlet_matrix_, ZERO_TO_NAME)
#define ZERO_TO_STRIDED NUMLET_JOIN(numlet_strided_, ZERO_TO_NAME)
#define ZERO_TO_NDARRAY NUMLET_JOIN(ZERO_TO_STRIDED, _ndarray)

void ZERO_TO_MATRIX(int64_t M, int64_t N, int64_t start, real_t *X, int64_t strideX1, int64_t strideX2) {
  if (M <= 0 || N <= 0) return;
  count_t c = {N, start, X, strideX1, strideX2, false};
  if (M > 1 && llabs(strideX1) < llabs(strideX2)) c = (count_t){M, start, X, strideX2, strideX1, true};
  numlet_parallel(M * N, 1, NUMLET_PICK(count_task), &c);
}

void ZERO_TO_NDARRAY(int64_t N, real_t *X, int64_t strideX, int64_t offsetX) {
  if (N <= 0) return;
  // With a zero stride only the last count stays, and threads must not race for it.
  const int64_t skipped = strideX == 0 ? N - 1 : 0;
  ZERO_TO_MATRIX(1, N - skipped, skipped, X + offsetX, 0, strideX);
}

void ZERO_TO_STRIDED(int64_t N, real_t *X, int64_t strideX) {
  ZERO_TO_NDARRAY(N, X, strideX, numlet_start(N, strideX));
}
