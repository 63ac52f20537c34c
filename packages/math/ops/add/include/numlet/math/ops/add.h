#ifndef NUMLET_MATH_OPS_ADD_H
#define NUMLET_MATH_OPS_ADD_H

#include "numlet/base/native.h"

#ifdef __cplusplus
extern "C" {
#endif

// Z = X + Y for N elements. A zero stride makes an input a scalar. Z may be X or Y itself, but must not otherwise
// overlap them.
void numlet_strided_dadd(int64_t N, const double *X, int64_t strideX, const double *Y, int64_t strideY, double *Z,
                         int64_t strideZ);
void numlet_strided_sadd(int64_t N, const float *X, int64_t strideX, const float *Y, int64_t strideY, float *Z,
                         int64_t strideZ);

void numlet_strided_dadd_ndarray(int64_t N, const double *X, int64_t strideX, int64_t offsetX, const double *Y,
                                 int64_t strideY, int64_t offsetY, double *Z, int64_t strideZ, int64_t offsetZ);
void numlet_strided_sadd_ndarray(int64_t N, const float *X, int64_t strideX, int64_t offsetX, const float *Y,
                                 int64_t strideY, int64_t offsetY, float *Z, int64_t strideZ, int64_t offsetZ);

// The same for M by N matrices, where X, Y and Z point to element (0, 0). A zero stride repeats a row or a column of an
// input. No element of Z may come twice. It is fastest if strideZ2 is the smaller of Z's strides.
void numlet_matrix_dadd(int64_t M, int64_t N, const double *X, int64_t strideX1, int64_t strideX2, const double *Y,
                        int64_t strideY1, int64_t strideY2, double *Z, int64_t strideZ1, int64_t strideZ2);
void numlet_matrix_sadd(int64_t M, int64_t N, const float *X, int64_t strideX1, int64_t strideX2, const float *Y,
                        int64_t strideY1, int64_t strideY2, float *Z, int64_t strideZ1, int64_t strideZ2);

#ifdef __cplusplus
}
#endif

#endif
