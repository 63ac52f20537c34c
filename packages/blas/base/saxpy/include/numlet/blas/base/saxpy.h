#ifndef NUMLET_BLAS_BASE_SAXPY_H
#define NUMLET_BLAS_BASE_SAXPY_H

#include "numlet/base/native.h"

#ifdef __cplusplus
extern "C" {
#endif

// Y += alpha X, in float64. Overlapping arrays are updated one element after another.
void numlet_saxpy(int64_t N, double alpha, const float *X, int64_t strideX, float *Y, int64_t strideY);

void numlet_saxpy_ndarray(int64_t N, double alpha, const float *X, int64_t strideX, int64_t offsetX, float *Y,
                          int64_t strideY, int64_t offsetY);

#ifdef __cplusplus
}
#endif

#endif
