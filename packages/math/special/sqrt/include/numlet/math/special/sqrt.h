#ifndef NUMLET_MATH_SPECIAL_SQRT_H
#define NUMLET_MATH_SPECIAL_SQRT_H

#include "numlet/base/native.h"

#ifdef __cplusplus
extern "C" {
#endif

// Writes the square roots of N elements of X to Y. Y may be X itself, but must not otherwise overlap it.
void numlet_strided_dsqrt(int64_t N, const double *X, int64_t strideX, double *Y, int64_t strideY);
void numlet_strided_ssqrt(int64_t N, const float *X, int64_t strideX, float *Y, int64_t strideY);

void numlet_strided_dsqrt_ndarray(int64_t N, const double *X, int64_t strideX, int64_t offsetX, double *Y,
                                  int64_t strideY, int64_t offsetY);
void numlet_strided_ssqrt_ndarray(int64_t N, const float *X, int64_t strideX, int64_t offsetX, float *Y,
                                  int64_t strideY, int64_t offsetY);

// The same for M by N matrices, where X and Y point to element (0, 0). No element of Y may come twice.
// It is fastest if strideY2 is the smaller of Y's strides.
void numlet_matrix_dsqrt(int64_t M, int64_t N, const double *X, int64_t strideX1, int64_t strideX2, double *Y,
                         int64_t strideY1, int64_t strideY2);
void numlet_matrix_ssqrt(int64_t M, int64_t N, const float *X, int64_t strideX1, int64_t strideX2, float *Y,
                         int64_t strideY1, int64_t strideY2);

#ifdef __cplusplus
}
#endif

#endif
