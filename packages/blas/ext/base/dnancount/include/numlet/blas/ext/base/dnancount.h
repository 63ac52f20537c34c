#ifndef NUMLET_BLAS_EXT_BASE_DNANCOUNT_H
#define NUMLET_BLAS_EXT_BASE_DNANCOUNT_H

#include "numlet/base/native.h"

#ifdef __cplusplus
extern "C" {
#endif

// How many of the N elements of X are not NaN; 0 if N <= 0.
int64_t numlet_strided_dnancount(int64_t N, const double *X, int64_t strideX);

int64_t numlet_strided_dnancount_ndarray(int64_t N, const double *X, int64_t strideX, int64_t offsetX);

#ifdef __cplusplus
}
#endif

#endif
