#ifndef NUMLET_BASE_REDUCE_NANSUM_H
#define NUMLET_BASE_REDUCE_NANSUM_H

#include "numlet/base/reduce.h"

#ifdef __cplusplus
extern "C" {
#endif

// The values of the `mode` argument.
enum { NUMLET_NANSUM, NUMLET_NANMEAN };

// The compensated sum or the mean of the elements other than NaN in each row of doubles or of floats.
void numlet_rows_dnantotals(const numlet_rows_t *rows);
void numlet_rows_snantotals(const numlet_rows_t *rows);

#ifdef __cplusplus
}
#endif

#endif
