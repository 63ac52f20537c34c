#ifndef NUMLET_BASE_GEMM_H
#define NUMLET_BASE_GEMM_H

#include "numlet/base/native.h"

#ifdef __cplusplus
extern "C" {
#endif

// C = alpha A B + beta C, for A of M by K and B of K by N elements. Each pointer is to element (0, 0). With beta = 0, C
// is not read; with alpha = 0, A and B are not. No element of C may come twice, or be one of A or B.
void numlet_matrix_dproduct(int64_t M, int64_t N, int64_t K, double alpha, const double *A, int64_t strideA1,
                            int64_t strideA2, const double *B, int64_t strideB1, int64_t strideB2, double beta,
                            double *C, int64_t strideC1, int64_t strideC2);
void numlet_matrix_sproduct(int64_t M, int64_t N, int64_t K, double alpha, const float *A, int64_t strideA1,
                            int64_t strideA2, const float *B, int64_t strideB1, int64_t strideB2, double beta, float *C,
                            int64_t strideC1, int64_t strideC2);

// y = A x in float64, for a float32 A of M by K elements, and contiguous x and y. False, with nothing written, if there
// is no memory.
bool numlet_matrix_dsproduct(int64_t M, int64_t K, const float *A, int64_t strideA1, int64_t strideA2, const double *x,
                             double *y);

// C = Z'Z + beta C on and above the diagonal, for Z of N by P and C of P by P, each with its rows end to end. What is
// left below the diagonal has no meaning.
void numlet_matrix_dgram(int64_t N, int64_t P, const double *Z, double beta, double *C);
// The same in float32, with a beta of 0 and any strides of Z.
void numlet_matrix_sgram(int64_t N, int64_t P, const float *Z, int64_t strideZ1, int64_t strideZ2, float *C);

// The strides of a BLAS operand, with those of a transposed one exchanged.
typedef struct {
  int64_t stride1, stride2;
} numlet_strides_t;

static inline numlet_strides_t numlet_oriented(const numlet_transpose_t transpose, const int64_t stride1,
                                               const int64_t stride2) {
  const numlet_strides_t plain = {stride1, stride2}, exchanged = {stride2, stride1};
  return transpose == NUMLET_NO_TRANSPOSE ? plain : exchanged;
}

static inline numlet_strides_t numlet_strides_of(const numlet_order_t order, const int64_t leading) {
  return numlet_oriented(order == NUMLET_ROW_MAJOR ? NUMLET_NO_TRANSPOSE : NUMLET_TRANSPOSE, leading, 1);
}

#ifdef __cplusplus
}
#endif

#endif
