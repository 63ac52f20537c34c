// Defines numlet_strided_<name>, numlet_strided_<name>_ndarray and numlet_matrix_<name>. Define NUMLET_BITS, the name
// BINARY_NAME, and BINARY_OPERATOR, which must suit both numbers and vectors.
#include <stdlib.h>

#include "numlet/base/traverse.h"
#include "numlet/base/traverse/real.h"

// A row of this length repays aligning its stores.
#define BINARY_LONG 256
#define BINARY_TILE_ROWS 64
#define BINARY_TILE_COLUMNS 128

typedef struct {
  int64_t M, N;
  const real_t *x, *y;
  real_t *z;
  int64_t strideX1, strideX2, strideY1, strideY2, strideZ1, strideZ2;
} binary_t;

#define NUMLET_KERNEL "numlet/base/binary/kernel.h"
#include "numlet/base/native/each_backend.h"

#define BINARY_MATRIX NUMLET_JOIN(numlet_matrix_, BINARY_NAME)
#define BINARY_STRIDED NUMLET_JOIN(numlet_strided_, BINARY_NAME)
#define BINARY_NDARRAY NUMLET_JOIN(BINARY_STRIDED, _ndarray)

static bool lies_across(const int64_t stride1, const int64_t stride2) {
  return stride1 != 0 && llabs(stride1) < llabs(stride2);
}

void BINARY_MATRIX(int64_t M, int64_t N, const real_t *X, int64_t strideX1, int64_t strideX2, const real_t *Y,
                   int64_t strideY1, int64_t strideY2, real_t *Z, int64_t strideZ1, int64_t strideZ2) {
  if (M <= 0 || N <= 0) return;
  binary_t b = {M, N, X, Y, Z, strideX1, strideX2, strideY1, strideY2, strideZ1, strideZ2};
  if (M > 1 && (lies_across(strideX1, strideX2) || lies_across(strideY1, strideY2))) {
    numlet_parallel(M, N, NUMLET_PICK(binary_tiles), &b);
  } else {
    numlet_parallel(M * N, 1, NUMLET_PICK(binary_elements), &b);
  }
}

void BINARY_NDARRAY(int64_t N, const real_t *X, int64_t strideX, int64_t offsetX, const real_t *Y, int64_t strideY,
                    int64_t offsetY, real_t *Z, int64_t strideZ, int64_t offsetZ) {
  if (N <= 0) return;
  // With a zero stride only the last result stays, and threads must not race for it.
  const int64_t first = strideZ == 0 ? N - 1 : 0;
  BINARY_MATRIX(1, N - first, X + offsetX + first * strideX, 0, strideX, Y + offsetY + first * strideY, 0, strideY,
                Z + offsetZ, 0, strideZ);
}

void BINARY_STRIDED(int64_t N, const real_t *X, int64_t strideX, const real_t *Y, int64_t strideY, real_t *Z,
                    int64_t strideZ) {
  BINARY_NDARRAY(N, X, strideX, numlet_start(N, strideX), Y, strideY, numlet_start(N, strideY), Z, strideZ,
                 numlet_start(N, strideZ));
}
