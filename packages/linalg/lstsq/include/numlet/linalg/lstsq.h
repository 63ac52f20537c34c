#ifndef NUMLET_LINALG_LSTSQ_H
#define NUMLET_LINALG_LSTSQ_H

#include "numlet/base/native.h"
#include "numlet/base/status.h"

#ifdef __cplusplus
extern "C" {
#endif

// Writes the shortest X that minimises the length of each column of B - A X, where A is M by N, B is M by K and X is N
// by K. Singular values up to rcond times the largest count as zero; a negative rcond takes the default, which does not
// depend on the columns' units. Unless they are NULL, `rank` gets the rank, and `residuals` the K sums of squares. It
// may fail with NUMLET_NOT_FINITE or NUMLET_OVERFLOW. The results may overlap the operands.
numlet_status_t numlet_dlstsq(numlet_order_t order, int64_t M, int64_t N, int64_t K, const double *A, int64_t LDA,
                              const double *B, int64_t LDB, double rcond, double *X, int64_t LDX, int64_t *rank,
                              double *residuals);

#ifdef __cplusplus
}
#endif

#endif
