#include "numlet/blas/ext/base/znancount.h"

#define NANCOUNT_PARTS 2
#include "numlet/base/nancount/template.h"

int64_t numlet_strided_znancount(int64_t N, const numlet_complex128_t *X, int64_t strideX) {
  return numlet_strided_znancount_ndarray(N, X, strideX, numlet_start(N, strideX));
}

int64_t numlet_strided_znancount_ndarray(int64_t N, const numlet_complex128_t *X, int64_t strideX, int64_t offsetX) {
  return nancount(N, (const double *)X, strideX, offsetX);
}
