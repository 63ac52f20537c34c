#include "numlet/blas/base/dnrm2.h"

#include <math.h>

#include "numlet/base/sums/total.h"
#include "numlet/blas/base/ddot.h"

double numlet_dnrm2(int64_t N, const double *X, int64_t strideX) {
  return numlet_dnrm2_ndarray(N, X, strideX, numlet_start(N, strideX));
}

double numlet_dnrm2_ndarray(int64_t N, const double *X, int64_t strideX, int64_t offsetX) {
  const double squares = numlet_ddot_ndarray(N, X, strideX, offsetX, X, strideX, offsetX);
  if (!(squares < 1e-280 || squares == INFINITY)) return sqrt(squares);
  const double scale = squares < 1 ? 0x1p600 : 0x1p-600;
  numlet_total_t total = {0, 0};
  for (int64_t i = 0; i < N; i++) {
    const double x = X[offsetX + i * strideX] * scale;
    NUMLET_TWO_SUM(total.sum, total.error, x * x);
  }
  return sqrt(numlet_total_over(total, 1)) / scale;
}
