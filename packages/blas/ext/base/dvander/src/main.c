#include "numlet/blas/ext/base/dvander.h"

#define VANDER_TYPE double
#include "numlet/base/vander/template.h"

void numlet_strided_dvander(numlet_order_t order, double mode, int64_t M, int64_t N, const double *X, int64_t strideX,
                            double *Out, int64_t LDO) {
  vander(order, mode, M, N, X, strideX, Out, LDO);
}

void numlet_strided_dvander_ndarray(double mode, int64_t M, int64_t N, const double *X, int64_t strideX,
                                    int64_t offsetX, double *Out, int64_t strideOut1, int64_t strideOut2,
                                    int64_t offsetOut) {
  vander_ndarray(mode, M, N, X, strideX, offsetX, Out, strideOut1, strideOut2, offsetOut);
}
