#include "numlet/blas/base/dger.h"

#include "numlet/base/gemm.h"

void numlet_dger(numlet_order_t order, int64_t M, int64_t N, double alpha, const double *X, int64_t strideX,
                 const double *Y, int64_t strideY, double *A, int64_t LDA) {
  const numlet_strides_t a = numlet_strides_of(order, LDA);
  numlet_dger_ndarray(M, N, alpha, X, strideX, numlet_start(M, strideX), Y, strideY, numlet_start(N, strideY), A,
                      a.stride1, a.stride2, 0);
}

void numlet_dger_ndarray(int64_t M, int64_t N, double alpha, const double *X, int64_t strideX, int64_t offsetX,
                         const double *Y, int64_t strideY, int64_t offsetY, double *A, int64_t strideA1,
                         int64_t strideA2, int64_t offsetA) {
  numlet_matrix_dproduct(M, N, 1, alpha, X + offsetX, strideX, 1, Y + offsetY, 1, strideY, 1, A + offsetA, strideA1,
                         strideA2);
}
