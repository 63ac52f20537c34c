#ifndef NUMLET_BASE_REDUCE_SUM_H
#define NUMLET_BASE_REDUCE_SUM_H

#include "numlet/base/reduce.h"

#ifdef __cplusplus
extern "C" {
#endif

// The values of the `mode` argument.
enum { NUMLET_SUM, NUMLET_MEAN };

// The compensated sum or the mean of each row of doubles or of floats.
void numlet_rows_dtotals(const numlet_rows_t *rows);
void numlet_rows_stotals(const numlet_rows_t *rows);

#ifdef __cplusplus
}
#endif

#endif
