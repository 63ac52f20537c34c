#ifndef NUMLET_LINALG_QR_H
#define NUMLET_LINALG_QR_H

#include "numlet/base/native.h"
#include "numlet/base/status.h"

#ifdef __cplusplus
extern "C" {
#endif

// Factors A, which is M by N, as Q R. With K the lesser of M and N, Q is M by K with orthonormal columns, and R is K by
// N, upper triangular, with no negative element on its diagonal. Q may be NULL. It may fail with NUMLET_NOT_FINITE or
// NUMLET_OVERFLOW. The results may overlap the operands.
numlet_status_t numlet_dqr(numlet_order_t order, int64_t M, int64_t N, const double *A, int64_t LDA, double *Q,
                           int64_t LDQ, double *R, int64_t LDR);

#ifdef __cplusplus
}
#endif

#endif
