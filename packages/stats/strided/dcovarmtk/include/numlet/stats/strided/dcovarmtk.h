#ifndef NUMLET_STATS_STRIDED_DCOVARMTK_H
#define NUMLET_STATS_STRIDED_DCOVARMTK_H

#include "numlet/base/native.h"

#ifdef __cplusplus
extern "C" {
#endif

// The covariance about known means, over N - correction; NaN if that or N is not positive.
double numlet_strided_dcovarmtk(int64_t N, double correction, double meanX, const double *X, int64_t strideX,
                                double meanY, const double *Y, int64_t strideY);

double numlet_strided_dcovarmtk_ndarray(int64_t N, double correction, double meanX, const double *X, int64_t strideX,
                                        int64_t offsetX, double meanY, const double *Y, int64_t strideY,
                                        int64_t offsetY);

#ifdef __cplusplus
}
#endif

#endif
