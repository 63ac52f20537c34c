// Defines vander() and vander_ndarray() for the element type VANDER_TYPE, as static functions of the including file.
#include <stdlib.h>

#include "numlet/base/native.h"

#define VANDER_TILE 512

// `out` points to the first row's power 0, and `stride2` leads to its higher powers.
typedef struct {
  int64_t N;
  const VANDER_TYPE *x;
  int64_t strideX;
  VANDER_TYPE *out;
  int64_t stride1, stride2;
} vander_t;

#define NUMLET_KERNEL "numlet/base/vander/kernel.h"
#include "numlet/base/native/each_backend.h"

static void vander_ndarray(const double mode, const int64_t M, const int64_t N, const VANDER_TYPE *X,
                           const int64_t strideX, const int64_t offsetX, VANDER_TYPE *Out, const int64_t strideOut1,
                           const int64_t strideOut2, const int64_t offsetOut) {
  if (M <= 0 || N <= 0) return;
  VANDER_TYPE *first = Out + offsetOut + (mode > 0 ? 0 : (N - 1) * strideOut2);
  vander_t v = {N, X + offsetX, strideX, first, strideOut1, mode > 0 ? strideOut2 : -strideOut2};
  numlet_parallel(M, N, NUMLET_PICK(vander_task), &v);
}

static void vander(const numlet_order_t order, const double mode, const int64_t M, const int64_t N,
                   const VANDER_TYPE *X, const int64_t strideX, VANDER_TYPE *Out, const int64_t LDO) {
  const bool rows = order == NUMLET_ROW_MAJOR;
  if ((!rows && order != NUMLET_COLUMN_MAJOR) || LDO < (rows ? N : M)) return;
  vander_ndarray(mode, M, N, X, strideX, numlet_start(M, strideX), Out, rows ? LDO : 1, rows ? 1 : LDO, 0);
}
