#ifndef NUMLET_BLAS_EXT_BASE_SVANDER_H
#define NUMLET_BLAS_EXT_BASE_SVANDER_H

#include "numlet/base/native.h"

#ifdef __cplusplus
extern "C" {
#endif

// Fills the M by N matrix Out with the powers 0 to N - 1 of X: increasing if mode > 0, else decreasing.
// Out must not overlap X. With an unknown order, or too small an LDO, nothing is written.
void numlet_strided_svander(numlet_order_t order, double mode, int64_t M, int64_t N, const float *X, int64_t strideX,
                            float *Out, int64_t LDO);

void numlet_strided_svander_ndarray(double mode, int64_t M, int64_t N, const float *X, int64_t strideX, int64_t offsetX,
                                    float *Out, int64_t strideOut1, int64_t strideOut2, int64_t offsetOut);

#ifdef __cplusplus
}
#endif

#endif
