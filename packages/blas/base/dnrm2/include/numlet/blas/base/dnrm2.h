#ifndef NUMLET_BLAS_BASE_DNRM2_H
#define NUMLET_BLAS_BASE_DNRM2_H

#include "numlet/base/native.h"

#ifdef __cplusplus
extern "C" {
#endif

// The Euclidean norm of N elements of X. It overflows or underflows only if the result does.
double numlet_dnrm2(int64_t N, const double *X, int64_t strideX);

double numlet_dnrm2_ndarray(int64_t N, const double *X, int64_t strideX, int64_t offsetX);

#ifdef __cplusplus
}
#endif

#endif
