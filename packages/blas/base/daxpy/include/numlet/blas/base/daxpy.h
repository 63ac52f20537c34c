#ifndef NUMLET_BLAS_BASE_DAXPY_H
#define NUMLET_BLAS_BASE_DAXPY_H

#include "numlet/base/native.h"

#ifdef __cplusplus
extern "C" {
#endif

// Y += alpha X, in float64. Overlapping arrays are updated one element after another.
void numlet_daxpy(int64_t N, double alpha, const double *X, int64_t strideX, double *Y, int64_t strideY);

void numlet_daxpy_ndarray(int64_t N, double alpha, const double *X, int64_t strideX, int64_t offsetX, double *Y,
                          int64_t strideY, int64_t offsetY);

#ifdef __cplusplus
}
#endif

#endif
