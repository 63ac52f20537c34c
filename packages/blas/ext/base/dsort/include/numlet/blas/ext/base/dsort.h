#ifndef NUMLET_BLAS_EXT_BASE_DSORT_H
#define NUMLET_BLAS_EXT_BASE_DSORT_H

#include "numlet/base/native.h"

#ifdef __cplusplus
extern "C" {
#endif

// Sorts X in place: increasing, with -0 before 0 and NaN last, if order > 0, and in the reverse of that if order < 0.
// A stride other than 0, 1 or -1 needs a copy. Returns false, with X unchanged, if there is no memory for that.
bool numlet_strided_dsort(int64_t N, double order, double *X, int64_t strideX);

bool numlet_strided_dsort_ndarray(int64_t N, double order, double *X, int64_t strideX, int64_t offsetX);

#ifdef __cplusplus
}
#endif

#endif
