#include "numlet/blas/base/sgemm.h"

#include "numlet/base/gemm.h"

void numlet_sgemm(numlet_order_t order, numlet_transpose_t transA, numlet_transpose_t transB, int64_t M, int64_t N,
                  int64_t K, double alpha, const float *A, int64_t LDA, const float *B, int64_t LDB, double beta,
                  float *C, int64_t LDC) {
  const numlet_strides_t a = numlet_strides_of(order, LDA), b = numlet_strides_of(order, LDB),
                         c = numlet_strides_of(order, LDC);
  numlet_sgemm_ndarray(transA, transB, M, N, K, alpha, A, a.stride1, a.stride2, 0, B, b.stride1, b.stride2, 0, beta, C,
                       c.stride1, c.stride2, 0);
}

void numlet_sgemm_ndarray(numlet_transpose_t transA, numlet_transpose_t transB, int64_t M, int64_t N, int64_t K,
                          double alpha, const float *A, int64_t strideA1, int64_t strideA2, int64_t offsetA,
                          const float *B, int64_t strideB1, int64_t strideB2, int64_t offsetB, double beta, float *C,
                          int64_t strideC1, int64_t strideC2, int64_t offsetC) {
  const numlet_strides_t a = numlet_oriented(transA, strideA1, strideA2),
                         b = numlet_oriented(transB, strideB1, strideB2);
  numlet_matrix_sproduct(M, N, K, alpha, A + offsetA, a.stride1, a.stride2, B + offsetB, b.stride1, b.stride2, beta,
                         C + offsetC, strideC1, strideC2);
}
