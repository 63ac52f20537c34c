#ifndef NUMLET_BLAS_BASE_DGEMV_H
#define NUMLET_BLAS_BASE_DGEMV_H

#include "numlet/base/native.h"

#ifdef __cplusplus
extern "C" {
#endif

// Y = alpha op(A) X + beta Y, where A is M by N. With beta = 0, Y is not read. Y must not overlap A or X, or have a
// zero stride.
void numlet_dgemv(numlet_order_t order, numlet_transpose_t trans, int64_t M, int64_t N, double alpha, const double *A,
                  int64_t LDA, const double *X, int64_t strideX, double beta, double *Y, int64_t strideY);

void numlet_dgemv_ndarray(numlet_transpose_t trans, int64_t M, int64_t N, double alpha, const double *A,
                          int64_t strideA1, int64_t strideA2, int64_t offsetA, const double *X, int64_t strideX,
                          int64_t offsetX, double beta, double *Y, int64_t strideY, int64_t offsetY);

#ifdef __cplusplus
}
#endif

#endif
