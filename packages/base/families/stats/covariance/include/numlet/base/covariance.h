#ifndef NUMLET_BASE_COVARIANCE_H
#define NUMLET_BASE_COVARIANCE_H

#include "numlet/base/native.h"

#ifdef __cplusplus
extern "C" {
#endif

// Sums the deviations of N rows of P columns, `rows` rows at a time. `columns` holds a scale for each column, then a
// pivot for each, then room for the sum of each. A deviation is X times the scale, less the pivot. Unless `products` is
// NULL, it gets the P by P sums of the deviations' products, with zeros below the diagonal. Returns false, with nothing
// written, if there are no elements or memory is short.
bool numlet_matrix_dsum_deviations(int64_t N, int64_t P, int64_t rows, const double *X, int64_t stride1,
                                   int64_t stride2, double *columns, double *products);

#ifdef __cplusplus
}
#endif

#endif
