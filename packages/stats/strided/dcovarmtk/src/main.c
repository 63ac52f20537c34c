#include "numlet/stats/strided/dcovarmtk.h"

#define SUMS_TYPE double
#include "numlet/base/sums/products.h"

double numlet_strided_dcovarmtk(int64_t N, double correction, double meanX, const double *X, int64_t strideX,
                                double meanY, const double *Y, int64_t strideY) {
  return numlet_strided_dcovarmtk_ndarray(N, correction, meanX, X, strideX, numlet_start(N, strideX), meanY, Y, strideY,
                                          numlet_start(N, strideY));
}

double numlet_strided_dcovarmtk_ndarray(int64_t N, double correction, double meanX, const double *X, int64_t strideX,
                                        int64_t offsetX, double meanY, const double *Y, int64_t strideY,
                                        int64_t offsetY) {
  const double divisor = (double)N - correction;
  if (!(N > 0 && divisor > 0)) return NAN;
  return products_over(N, meanX, X + offsetX, strideX, meanY, Y + offsetY, strideY, divisor);
}
