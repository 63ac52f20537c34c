#include "numlet/blas/base/daxpy.h"

#define AXPY_TYPE double
#include "numlet/base/axpy/template.h"

void numlet_daxpy(int64_t N, double alpha, const double *X, int64_t strideX, double *Y, int64_t strideY) {
  numlet_daxpy_ndarray(N, alpha, X, strideX, numlet_start(N, strideX), Y, strideY, numlet_start(N, strideY));
}

void numlet_daxpy_ndarray(int64_t N, double alpha, const double *X, int64_t strideX, int64_t offsetX, double *Y,
                          int64_t strideY, int64_t offsetY) {
  axpy(N, alpha, X, strideX, offsetX, Y, strideY, offsetY);
}
