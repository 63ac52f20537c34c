#ifndef NUMLET_BLAS_EXT_ARGSORT_H
#define NUMLET_BLAS_EXT_ARGSORT_H

#include "numlet/base/native.h"
#include "numlet/base/status.h"

#ifdef __cplusplus
extern "C" {
#endif

// Writes the positions, from 0 to N - 1, that sort X: increasing, with -0 before 0, NaN last, and ties in their order.
// N is below 2^31. It takes memory for N doubles.
numlet_status_t numlet_strided_dargsort(int64_t N, const double *X, int64_t strideX, int64_t *Out, int64_t strideOut);

#ifdef __cplusplus
}
#endif

#endif
