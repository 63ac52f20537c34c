#ifndef NUMLET_BLAS_BASE_DSCAL_H
#define NUMLET_BLAS_BASE_DSCAL_H

#include "numlet/base/native.h"

#ifdef __cplusplus
extern "C" {
#endif

// Multiplies N elements of X by alpha. With a zero stride, the one element is multiplied N times.
void numlet_dscal(int64_t N, double alpha, double *X, int64_t strideX);

void numlet_dscal_ndarray(int64_t N, double alpha, double *X, int64_t strideX, int64_t offsetX);

#ifdef __cplusplus
}
#endif

#endif
