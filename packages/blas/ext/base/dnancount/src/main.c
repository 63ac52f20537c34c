#include "numlet/blas/ext/base/dnancount.h"

#define NANCOUNT_PARTS 1
#include "numlet/base/nancount/template.h"

int64_t numlet_strided_dnancount(int64_t N, const double *X, int64_t strideX) {
  return numlet_strided_dnancount_ndarray(N, X, strideX, numlet_start(N, strideX));
}

int64_t numlet_strided_dnancount_ndarray(int64_t N, const double *X, int64_t strideX, int64_t offsetX) {
  return nancount(N, X, strideX, offsetX);
}
