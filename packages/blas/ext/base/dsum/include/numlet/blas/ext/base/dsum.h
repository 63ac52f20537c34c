#ifndef NUMLET_BLAS_EXT_BASE_DSUM_H
#define NUMLET_BLAS_EXT_BASE_DSUM_H

#include "numlet/base/native.h"

#ifdef __cplusplus
extern "C" {
#endif

// The compensated sum of X; 0 if N <= 0.
double numlet_strided_dsum(int64_t N, const double *X, int64_t strideX);

double numlet_strided_dsum_ndarray(int64_t N, const double *X, int64_t strideX, int64_t offsetX);

#ifdef __cplusplus
}
#endif

#endif
