#ifndef NUMLET_BASE_COVARIANCE_H
#define NUMLET_BASE_COVARIANCE_H

#include "numlet/base/native.h"

#ifdef __cplusplus
extern "C" {
#endif

// Centres N rows of P columns into Z, whose rows lie end to end. `columns` holds a scale for each column, then a pivot
// for each, then a sum for each. An element becomes X times the scale, less the pivot, and is added to the sum.
void numlet_matrix_dcentre(int64_t N, int64_t P, const double *X, int64_t stride1, int64_t stride2, double *Z,
                           double *columns);

#ifdef __cplusplus
}
#endif

#endif
