#ifndef NUMLET_BLAS_BASE_SGEMM_H
#define NUMLET_BLAS_BASE_SGEMM_H

#include "numlet/base/native.h"

#ifdef __cplusplus
extern "C" {
#endif

// C = alpha op(A) op(B) + beta C, where op(A) is M by K and op(B) is K by N. With beta = 0, C is not read.
// No element of C may come twice, or be one of A or B.
void numlet_sgemm(numlet_order_t order, numlet_transpose_t transA, numlet_transpose_t transB, int64_t M, int64_t N,
                  int64_t K, double alpha, const float *A, int64_t LDA, const float *B, int64_t LDB, double beta,
                  float *C, int64_t LDC);

void numlet_sgemm_ndarray(numlet_transpose_t transA, numlet_transpose_t transB, int64_t M, int64_t N, int64_t K,
                          double alpha, const float *A, int64_t strideA1, int64_t strideA2, int64_t offsetA,
                          const float *B, int64_t strideB1, int64_t strideB2, int64_t offsetB, double beta, float *C,
                          int64_t strideC1, int64_t strideC2, int64_t offsetC);

#ifdef __cplusplus
}
#endif

#endif
