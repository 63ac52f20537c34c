#include "numlet/blas/base/saxpy.h"

#define AXPY_TYPE float
#include "numlet/base/axpy/template.h"

void numlet_saxpy(int64_t N, double alpha, const float *X, int64_t strideX, float *Y, int64_t strideY) {
  numlet_saxpy_ndarray(N, alpha, X, strideX, numlet_start(N, strideX), Y, strideY, numlet_start(N, strideY));
}

void numlet_saxpy_ndarray(int64_t N, double alpha, const float *X, int64_t strideX, int64_t offsetX, float *Y,
                          int64_t strideY, int64_t offsetY) {
  axpy(N, alpha, X, strideX, offsetX, Y, strideY, offsetY);
}
