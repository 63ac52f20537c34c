#include "numlet/blas/base/ddot.h"

#define SUMS_TYPE double
#include "numlet/base/sums/products.h"

double numlet_ddot(int64_t N, const double *X, int64_t strideX, const double *Y, int64_t strideY) {
  return numlet_ddot_ndarray(N, X, strideX, numlet_start(N, strideX), Y, strideY, numlet_start(N, strideY));
}

double numlet_ddot_ndarray(int64_t N, const double *X, int64_t strideX, int64_t offsetX, const double *Y,
                           int64_t strideY, int64_t offsetY) {
  return N > 0 ? products_over(N, 0, X + offsetX, strideX, 0, Y + offsetY, strideY, 1) : 0;
}
