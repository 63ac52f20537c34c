#ifndef NUMLET_STATS_STRIDED_DMEAN_H
#define NUMLET_STATS_STRIDED_DMEAN_H

#include "numlet/base/native.h"

#ifdef __cplusplus
extern "C" {
#endif

// The mean of X; NaN if N <= 0.
double numlet_strided_dmean(int64_t N, const double *X, int64_t strideX);

double numlet_strided_dmean_ndarray(int64_t N, const double *X, int64_t strideX, int64_t offsetX);

#ifdef __cplusplus
}
#endif

#endif
