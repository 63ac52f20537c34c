#include "numlet/stats/strided/dvariance.h"

#define SUMS_TYPE double
#include "numlet/base/sums/variance.h"

double numlet_strided_dvariance(int64_t N, double correction, const double *X, int64_t strideX) {
  return numlet_strided_dvariance_ndarray(N, correction, X, strideX, numlet_start(N, strideX));
}

double numlet_strided_dvariance_ndarray(int64_t N, double correction, const double *X, int64_t strideX,
                                        int64_t offsetX) {
  const double divisor = (double)N - correction;
  return N > 0 && divisor > 0 ? variance_over(N, X + offsetX, strideX, divisor) : NAN;
}
