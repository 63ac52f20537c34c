// Defines REDUCE_NAME, the minima or maxima of rows of NUMLET_BITS-bit floats. A maximum is found as the minimum of
// the negated elements, and that is what its state holds.
#include <math.h>

#include "numlet/base/extremes.h"
#include "numlet/base/traverse/real.h"

typedef double state_t;

static inline void merge(const numlet_rows_t *rows, state_t *into, const state_t next) {
  const bool nan_decides = rows->mode & NUMLET_SKIP_NAN ? isnan(*into) : isnan(next);
  if (nan_decides || next < *into || (next == *into && signbit(next))) *into = next;
}

static inline double finish(const numlet_rows_t *rows, const state_t lowest, const real_t *row) {
  (void)row;
  // The kernel leaves stray bits in a NaN.
  return isnan(lowest) ? NAN : rows->mode & NUMLET_GREATEST ? -lowest : lowest;
}

static inline double of_empty(const numlet_rows_t *rows) {
  (void)rows;
  return NAN;
}

#define REDUCE_KERNEL "numlet/base/extremes/kernel.h"
#include "numlet/base/reduce/template.h"
