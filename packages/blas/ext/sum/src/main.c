#include "numlet/base/reduce_sum.h"
#include "numlet/blas/ext/sum.h"

void numlet_matrix_dsum(const int64_t M, const int64_t N, const double *X, const int64_t strideX1,
                        const int64_t strideX2, double *Out, const int64_t strideOut) {
  const numlet_rows_t rows = {M, N, X, strideX1, strideX2, Out, strideOut, NUMLET_TO_FLOAT64, NUMLET_SUM, 0};
  numlet_rows_dtotals(&rows);
}

void numlet_matrix_ssum(const int64_t M, const int64_t N, const float *X, const int64_t strideX1,
                        const int64_t strideX2, float *Out, const int64_t strideOut) {
  const numlet_rows_t rows = {M, N, X, strideX1, strideX2, Out, strideOut, NUMLET_TO_FLOAT32, NUMLET_SUM, 0};
  numlet_rows_stotals(&rows);
}
