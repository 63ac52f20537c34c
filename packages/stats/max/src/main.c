#include "numlet/base/extremes.h"
#include "numlet/stats/max.h"

void numlet_matrix_dmax(const int64_t M, const int64_t N, const double *X, const int64_t strideX1,
                        const int64_t strideX2, double *Out, const int64_t strideOut) {
  const numlet_rows_t rows = {M, N, X, strideX1, strideX2, Out, strideOut, NUMLET_TO_FLOAT64, NUMLET_GREATEST, 0};
  numlet_rows_dextremes(&rows);
}

void numlet_matrix_smax(const int64_t M, const int64_t N, const float *X, const int64_t strideX1,
                        const int64_t strideX2, float *Out, const int64_t strideOut) {
  const numlet_rows_t rows = {M, N, X, strideX1, strideX2, Out, strideOut, NUMLET_TO_FLOAT32, NUMLET_GREATEST, 0};
  numlet_rows_sextremes(&rows);
}
