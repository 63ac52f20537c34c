#include "numlet/blas/ext/base/svander.h"

#define VANDER_TYPE float
#include "numlet/base/vander/template.h"

void numlet_strided_svander(numlet_order_t order, double mode, int64_t M, int64_t N, const float *X, int64_t strideX,
                            float *Out, int64_t LDO) {
  vander(order, mode, M, N, X, strideX, Out, LDO);
}

void numlet_strided_svander_ndarray(double mode, int64_t M, int64_t N, const float *X, int64_t strideX, int64_t offsetX,
                                    float *Out, int64_t strideOut1, int64_t strideOut2, int64_t offsetOut) {
  vander_ndarray(mode, M, N, X, strideX, offsetX, Out, strideOut1, strideOut2, offsetOut);
}
