#include "numlet/blas/ext/base/dsum.h"

#define SUMS_TYPE double
#include "numlet/base/sums/sum.h"

double numlet_strided_dsum(int64_t N, const double *X, int64_t strideX) {
  return numlet_strided_dsum_ndarray(N, X, strideX, numlet_start(N, strideX));
}

double numlet_strided_dsum_ndarray(int64_t N, const double *X, int64_t strideX, int64_t offsetX) {
  return N > 0 ? sum_over(N, X + offsetX, strideX, 1) : 0;
}
