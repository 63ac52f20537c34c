#ifndef NUMLET_BLAS_EXT_BASE_DVANDER_H
#define NUMLET_BLAS_EXT_BASE_DVANDER_H

#include "numlet/base/native.h"

#ifdef __cplusplus
extern "C" {
#endif

// Fills the M by N matrix Out with the powers 0 to N - 1 of X: increasing if mode > 0, else decreasing.
// Out must not overlap X. With an unknown order, or too small an LDO, nothing is written.
void numlet_strided_dvander(numlet_order_t order, double mode, int64_t M, int64_t N, const double *X, int64_t strideX,
                            double *Out, int64_t LDO);

void numlet_strided_dvander_ndarray(double mode, int64_t M, int64_t N, const double *X, int64_t strideX,
                                    int64_t offsetX, double *Out, int64_t strideOut1, int64_t strideOut2,
                                    int64_t offsetOut);

#ifdef __cplusplus
}
#endif

#endif
