#ifndef NUMLET_NDARRAY_INCLUDES_H
#define NUMLET_NDARRAY_INCLUDES_H

#include "numlet/base/native.h"

#ifdef __cplusplus
extern "C" {
#endif

// Whether any of N elements of X equals the value. NaN equals nothing.
bool numlet_strided_dincludes(int64_t N, double value, const double *X, int64_t strideX);
bool numlet_strided_sincludes(int64_t N, float value, const float *X, int64_t strideX);

bool numlet_strided_dincludes_ndarray(int64_t N, double value, const double *X, int64_t strideX, int64_t offsetX);
bool numlet_strided_sincludes_ndarray(int64_t N, float value, const float *X, int64_t strideX, int64_t offsetX);

// Sets Found[i * strideFound] to 1 where row i of an M by N matrix holds Values[i * strideValues], and leaves the other
// bytes as they are. Each pointer is to its first element. Found must not overlap X or Values.
void numlet_matrix_dincludes(int64_t M, int64_t N, const double *X, int64_t strideX1, int64_t strideX2,
                             const double *Values, int64_t strideValues, uint8_t *Found, int64_t strideFound);
void numlet_matrix_sincludes(int64_t M, int64_t N, const float *X, int64_t strideX1, int64_t strideX2,
                             const float *Values, int64_t strideValues, uint8_t *Found, int64_t strideFound);

#ifdef __cplusplus
}
#endif

#endif
