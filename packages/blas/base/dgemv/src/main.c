#include "numlet/blas/base/dgemv.h"

#include "numlet/base/gemm.h"

void numlet_dgemv(numlet_order_t order, numlet_transpose_t trans, int64_t M, int64_t N, double alpha, const double *A,
                  int64_t LDA, const double *X, int64_t strideX, double beta, double *Y, int64_t strideY) {
  const numlet_strides_t a = numlet_strides_of(order, LDA);
  const bool plain = trans == NUMLET_NO_TRANSPOSE;
  numlet_dgemv_ndarray(trans, M, N, alpha, A, a.stride1, a.stride2, 0, X, strideX, numlet_start(plain ? N : M, strideX),
                       beta, Y, strideY, numlet_start(plain ? M : N, strideY));
}

void numlet_dgemv_ndarray(numlet_transpose_t trans, int64_t M, int64_t N, double alpha, const double *A,
                          int64_t strideA1, int64_t strideA2, int64_t offsetA, const double *X, int64_t strideX,
                          int64_t offsetX, double beta, double *Y, int64_t strideY, int64_t offsetY) {
  if (M <= 0 || N <= 0) return;
  const numlet_strides_t a = numlet_oriented(trans, strideA1, strideA2);
  const bool plain = trans == NUMLET_NO_TRANSPOSE;
  numlet_matrix_dproduct(plain ? M : N, 1, plain ? N : M, alpha, A + offsetA, a.stride1, a.stride2, X + offsetX,
                         strideX, 1, beta, Y + offsetY, strideY, 1);
}
