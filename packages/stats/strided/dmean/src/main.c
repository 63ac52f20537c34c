#include "numlet/stats/strided/dmean.h"

#define SUMS_TYPE double
#include "numlet/base/sums/sum.h"

double numlet_strided_dmean(int64_t N, const double *X, int64_t strideX) {
  return numlet_strided_dmean_ndarray(N, X, strideX, numlet_start(N, strideX));
}

double numlet_strided_dmean_ndarray(int64_t N, const double *X, int64_t strideX, int64_t offsetX) {
  return N > 0 ? sum_over(N, X + offsetX, strideX, (double)N) : NAN;
}
