#ifndef NUMLET_BASE_EXTREMES_H
#define NUMLET_BASE_EXTREMES_H

#include "numlet/base/reduce.h"

#ifdef __cplusplus
extern "C" {
#endif

// The mode is one of the first two, plus the third if wanted.
enum { NUMLET_LEAST, NUMLET_GREATEST, NUMLET_SKIP_NAN };

// The least or greatest element of each row of doubles or of floats.
void numlet_rows_dextremes(const numlet_rows_t *rows);
void numlet_rows_sextremes(const numlet_rows_t *rows);

#ifdef __cplusplus
}
#endif

#endif
