#ifndef NUMLET_STATS_STRIDED_DVARIANCE_H
#define NUMLET_STATS_STRIDED_DVARIANCE_H

#include "numlet/base/native.h"

#ifdef __cplusplus
extern "C" {
#endif

// The sum of squared deviations from the mean, over N - correction; NaN if that or N is not positive.
double numlet_strided_dvariance(int64_t N, double correction, const double *X, int64_t strideX);

double numlet_strided_dvariance_ndarray(int64_t N, double correction, const double *X, int64_t strideX,
                                        int64_t offsetX);

#ifdef __cplusplus
}
#endif

#endif
