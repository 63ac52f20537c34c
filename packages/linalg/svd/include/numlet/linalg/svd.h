#ifndef NUMLET_LINALG_SVD_H
#define NUMLET_LINALG_SVD_H

#include "numlet/base/native.h"
#include "numlet/base/status.h"

#ifdef __cplusplus
extern "C" {
#endif

// Factors A, which is M by N, as U diag(S) Vt. With K the lesser of M and N, U is M by K with orthonormal columns, S
// has K decreasing values, and Vt is K by N with orthonormal rows, in each of which the largest element is positive. U
// and Vt may each be NULL. It may fail with NUMLET_NOT_FINITE or NUMLET_OVERFLOW. The results may overlap the operands.
numlet_status_t numlet_dsvd(numlet_order_t order, int64_t M, int64_t N, const double *A, int64_t LDA, double *U,
                            int64_t LDU, double *S, double *Vt, int64_t LDVt);

#ifdef __cplusplus
}
#endif

#endif
