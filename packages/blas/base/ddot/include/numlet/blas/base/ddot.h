#ifndef NUMLET_BLAS_BASE_DDOT_H
#define NUMLET_BLAS_BASE_DDOT_H

#include "numlet/base/native.h"

#ifdef __cplusplus
extern "C" {
#endif

// The sum of the products of X and Y; 0 if N <= 0.
double numlet_ddot(int64_t N, const double *X, int64_t strideX, const double *Y, int64_t strideY);

double numlet_ddot_ndarray(int64_t N, const double *X, int64_t strideX, int64_t offsetX, const double *Y,
                           int64_t strideY, int64_t offsetY);

#ifdef __cplusplus
}
#endif

#endif
