#ifndef NUMLET_BASE_REDUCE_VARIANCE_H
#define NUMLET_BASE_REDUCE_VARIANCE_H

#include "numlet/base/reduce.h"

#ifdef __cplusplus
extern "C" {
#endif

// The values of the `mode` argument.
enum { NUMLET_VARIANCE, NUMLET_STDEV, NUMLET_NANVARIANCE, NUMLET_NANSTDEV };

// The spread of each row of doubles or of floats. The parameter is the correction.
void numlet_rows_dvariances(const numlet_rows_t *rows);
void numlet_rows_svariances(const numlet_rows_t *rows);

// The same for the modes that skip NaN.
void numlet_rows_dnanvariances(const numlet_rows_t *rows);
void numlet_rows_snanvariances(const numlet_rows_t *rows);

#ifdef __cplusplus
}
#endif

#endif
