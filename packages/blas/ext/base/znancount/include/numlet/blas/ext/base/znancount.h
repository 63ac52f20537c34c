#ifndef NUMLET_BLAS_EXT_BASE_ZNANCOUNT_H
#define NUMLET_BLAS_EXT_BASE_ZNANCOUNT_H

#include "numlet/base/native.h"
#include "numlet/complex/float64/ctor.h"

#ifdef __cplusplus
extern "C" {
#endif

// How many of the N elements of X have no NaN part; 0 if N <= 0.
int64_t numlet_strided_znancount(int64_t N, const numlet_complex128_t *X, int64_t strideX);

int64_t numlet_strided_znancount_ndarray(int64_t N, const numlet_complex128_t *X, int64_t strideX, int64_t offsetX);

#ifdef __cplusplus
}
#endif

#endif
