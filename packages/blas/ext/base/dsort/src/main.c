#include "numlet/base/order.h"
#include "numlet/blas/ext/base/dsort.h"

bool numlet_strided_dsort(int64_t N, double order, double *X, int64_t strideX) {
  return numlet_strided_dsort_ndarray(N, order, X, strideX, numlet_start(N, strideX));
}

bool numlet_strided_dsort_ndarray(int64_t N, double order, double *X, int64_t strideX, int64_t offsetX) {
  if (N < 2 || strideX == 0 || !(order < 0 || order > 0)) return true;
  return numlet_order_sort(1, N, order < 0, X + offsetX, 0, strideX);
}
