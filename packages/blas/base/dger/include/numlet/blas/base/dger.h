#ifndef NUMLET_BLAS_BASE_DGER_H
#define NUMLET_BLAS_BASE_DGER_H

#include "numlet/base/native.h"

#ifdef __cplusplus
extern "C" {
#endif

// Adds alpha X Y^T to the M by N matrix A, which must not overlap X or Y.
void numlet_dger(numlet_order_t order, int64_t M, int64_t N, double alpha, const double *X, int64_t strideX,
                 const double *Y, int64_t strideY, double *A, int64_t LDA);

void numlet_dger_ndarray(int64_t M, int64_t N, double alpha, const double *X, int64_t strideX, int64_t offsetX,
                         const double *Y, int64_t strideY, int64_t offsetY, double *A, int64_t strideA1,
                         int64_t strideA2, int64_t offsetA);

#ifdef __cplusplus
}
#endif

#endif
