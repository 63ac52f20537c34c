// Defines axpy() for the element type AXPY_TYPE, as a static function of the including file.
#include "numlet/base/native.h"

typedef struct {
  double alpha;
  const AXPY_TYPE *x;
  AXPY_TYPE *y;
  int64_t strideX, strideY;
} axpy_t;

static inline void axpy_in_order(const axpy_t a, const int64_t begin, const int64_t end) {
  for (int64_t i = begin; i < end; i++)
    a.y[i * a.strideY] = (AXPY_TYPE)(a.y[i * a.strideY] + a.alpha * a.x[i * a.strideX]);
}

#define NUMLET_KERNEL "numlet/base/axpy/kernel.h"
#include "numlet/base/native/each_backend.h"

static void axpy(const int64_t N, const double alpha, const AXPY_TYPE *X, const int64_t strideX, const int64_t offsetX,
                 AXPY_TYPE *Y, const int64_t strideY, const int64_t offsetY) {
  if (N <= 0 || alpha == 0) return;
  axpy_t a = {alpha, X + offsetX, Y + offsetY, strideX, strideY};
  const bool same = a.x == a.y && strideX == strideY;
  const bool overlap = numlet_overlap(numlet_span(a.x, sizeof *X, N, strideX), numlet_span(a.y, sizeof *Y, N, strideY));
  // Where one step may read what another wrote, the order shows in the result.
  if (strideY == 0 || (overlap && !same)) {
    axpy_in_order(a, 0, N);
    return;
  }
  if (strideY < 0) a = (axpy_t){alpha, a.x + (N - 1) * strideX, a.y + (N - 1) * strideY, -strideX, -strideY};
  numlet_parallel(N, 2, NUMLET_PICK(axpy_task), &a);
}
