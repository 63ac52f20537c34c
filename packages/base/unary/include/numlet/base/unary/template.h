// Defines numlet_strided_<name>, numlet_strided_<name>_ndarray and numlet_matrix_<name>. Define NUMLET_BITS, the name
// UNARY_NAME, and the operation as UNARY_VECTOR(v) and UNARY_SCALAR(x).
#include <stdlib.h>

#include "numlet/base/traverse.h"
#include "numlet/base/traverse/real.h"

#define UNARY_STRIP 128

typedef struct {
  int64_t N;
  const real_t *x;
  int64_t strideX1, strideX2;
  real_t *y;
  int64_t strideY1, strideY2;
} unary_t;

#define NUMLET_KERNEL "numlet/base/unary/kernel.h"
#include "numlet/base/native/each_backend.h"

#define UNARY_MATRIX NUMLET_JOIN(numlet_matrix_, UNARY_NAME)
#define UNARY_STRIDED NUMLET_JOIN(numlet_strided_, UNARY_NAME)
#define UNARY_NDARRAY NUMLET_JOIN(UNARY_STRIDED, _ndarray)

void UNARY_MATRIX(int64_t M, int64_t N, const real_t *X, int64_t strideX1, int64_t strideX2, real_t *Y,
                  int64_t strideY1, int64_t strideY2) {
  if (M <= 0 || N <= 0) return;
  unary_t u = {N, X, strideX1, strideX2, Y, strideY1, strideY2};
  if (M > 1 && strideX1 != 0 && llabs(strideX1) < llabs(strideX2)) {
    numlet_parallel(M, N, NUMLET_PICK(unary_strips), &u);
  } else {
    numlet_parallel(M * N, 1, NUMLET_PICK(unary_elements), &u);
  }
}

void UNARY_NDARRAY(int64_t N, const real_t *X, int64_t strideX, int64_t offsetX, real_t *Y, int64_t strideY,
                   int64_t offsetY) {
  if (N <= 0) return;
  // With a zero stride only the last result stays, and threads must not race for it.
  const int64_t skipped = strideY == 0 ? N - 1 : 0;
  UNARY_MATRIX(1, N - skipped, X + offsetX + skipped * strideX, 0, strideX, Y + offsetY, 0, strideY);
}

void UNARY_STRIDED(int64_t N, const real_t *X, int64_t strideX, real_t *Y, int64_t strideY) {
  UNARY_NDARRAY(N, X, strideX, numlet_start(N, strideX), Y, strideY, numlet_start(N, strideY));
}
