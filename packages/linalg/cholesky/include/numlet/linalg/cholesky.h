#ifndef NUMLET_LINALG_CHOLESKY_H
#define NUMLET_LINALG_CHOLESKY_H

#include "numlet/base/native.h"
#include "numlet/base/status.h"

#ifdef __cplusplus
extern "C" {
#endif

// Writes the lower triangle L with A = L L', and zeros above it. Both are N by N, and all of A must be given. It may
// fail with NUMLET_NOT_FINITE, NUMLET_NOT_SYMMETRIC or NUMLET_NOT_POSITIVE_DEFINITE. The results may overlap the
// operands.
numlet_status_t numlet_dcholesky(numlet_order_t order, int64_t N, const double *A, int64_t LDA, double *L, int64_t LDL);

#ifdef __cplusplus
}
#endif

#endif
