#include "numlet/base/reduce_variance.h"
#include "numlet/stats/variance.h"

void numlet_matrix_dvariance(const int64_t M, const int64_t N, const double correction, const double *X,
                             const int64_t strideX1, const int64_t strideX2, double *Out, const int64_t strideOut) {
  const numlet_rows_t rows = {M,         N, X, strideX1, strideX2, Out, strideOut, NUMLET_TO_FLOAT64, NUMLET_VARIANCE,
                              correction};
  numlet_rows_dvariances(&rows);
}

void numlet_matrix_svariance(const int64_t M, const int64_t N, const double correction, const float *X,
                             const int64_t strideX1, const int64_t strideX2, float *Out, const int64_t strideOut) {
  const numlet_rows_t rows = {M,         N, X, strideX1, strideX2, Out, strideOut, NUMLET_TO_FLOAT32, NUMLET_VARIANCE,
                              correction};
  numlet_rows_svariances(&rows);
}
