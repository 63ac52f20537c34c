#ifndef NUMLET_LINALG_SOLVE_H
#define NUMLET_LINALG_SOLVE_H

#include "numlet/base/native.h"
#include "numlet/base/status.h"

#ifdef __cplusplus
extern "C" {
#endif

// Solves A X = B, where A is N by N, and B and X are N by K. It may fail with NUMLET_NOT_FINITE, NUMLET_SINGULAR or
// NUMLET_OVERFLOW. The results may overlap the operands.
numlet_status_t numlet_dsolve(numlet_order_t order, int64_t N, int64_t K, const double *A, int64_t LDA, const double *B,
                              int64_t LDB, double *X, int64_t LDX);

#ifdef __cplusplus
}
#endif

#endif
