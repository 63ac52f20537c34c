#ifndef NUMLET_STATS_MEAN_H
#define NUMLET_STATS_MEAN_H

#include "numlet/base/native.h"

#ifdef __cplusplus
extern "C" {
#endif

// Sets Out[i * strideOut] to the mean of row i of an M by N matrix, or NaN if N <= 0.
// Element (i, j) is X[i * strideX1 + j * strideX2]; for columns, exchange M with N and the two strides.
// Out must not overlap X, and strideOut may be 0 only for one row.
void numlet_matrix_dmean(int64_t M, int64_t N, const double *X, int64_t strideX1, int64_t strideX2, double *Out,
                         int64_t strideOut);
void numlet_matrix_smean(int64_t M, int64_t N, const float *X, int64_t strideX1, int64_t strideX2, float *Out,
                         int64_t strideOut);

#ifdef __cplusplus
}
#endif

#endif
