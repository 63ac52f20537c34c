#ifndef NUMLET_BLAS_EXT_ZERO_TO_H
#define NUMLET_BLAS_EXT_ZERO_TO_H

#include "numlet/base/native.h"

#ifdef __cplusplus
extern "C" {
#endif

// Writes 0, 1, ..., N - 1 to N elements of X. A float is the count, rounded once.
void numlet_strided_dzero_to(int64_t N, double *X, int64_t strideX);
void numlet_strided_szero_to(int64_t N, float *X, int64_t strideX);

void numlet_strided_dzero_to_ndarray(int64_t N, double *X, int64_t strideX, int64_t offsetX);
void numlet_strided_szero_to_ndarray(int64_t N, float *X, int64_t strideX, int64_t offsetX);

// Writes start + j to each element (i, j) of an M by N matrix, where X points to element (0, 0).
// No element may come twice.
void numlet_matrix_dzero_to(int64_t M, int64_t N, int64_t start, double *X, int64_t strideX1, int64_t strideX2);
void numlet_matrix_szero_to(int64_t M, int64_t N, int64_t start, float *X, int64_t strideX1, int64_t strideX2);

#ifdef __cplusplus
}
#endif

#endif
