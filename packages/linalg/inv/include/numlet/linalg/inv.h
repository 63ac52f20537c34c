#ifndef NUMLET_LINALG_INV_H
#define NUMLET_LINALG_INV_H

#include "numlet/base/native.h"
#include "numlet/base/status.h"

#ifdef __cplusplus
extern "C" {
#endif

// Writes the inverse of A, which is N by N, to X. It may fail with NUMLET_NOT_FINITE, NUMLET_SINGULAR or
// NUMLET_OVERFLOW. The results may overlap the operands.
numlet_status_t numlet_dinv(numlet_order_t order, int64_t N, const double *A, int64_t LDA, double *X, int64_t LDX);

#ifdef __cplusplus
}
#endif

#endif
