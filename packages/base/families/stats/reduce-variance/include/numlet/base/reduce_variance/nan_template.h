// Defines REDUCE_NAME, the variances or standard deviations of rows of NUMLET_BITS-bit floats, skipping NaN.
#include "numlet/base/reduce_variance.h"
#include "numlet/base/sums/spread.h"
#include "numlet/base/traverse/real.h"

#include "numlet/base/reduce_variance/tiny.h"

typedef numlet_spread_t state_t;

static inline void merge(const numlet_rows_t *rows, state_t *into, const state_t next) {
  (void)rows;
  if (into->count == 0) {
    *into = next;
  } else if (next.count > 0) {
    numlet_spread_merge(into, next);
  }
}

// A row's sum of squared deviations, with each element times `scale`.
static double scaled_squares(const numlet_rows_t *rows, const real_t *row, const double scale);

static inline double finish(const numlet_rows_t *rows, const state_t spread, const real_t *row) {
  const double divisor = spread.count - rows->parameter;
  if (!(divisor > 0) || spread.count == 0) return NAN;
  double result = (spread.squares.sum + spread.squares.error) / divisor, scale = 1;
  // Floats cannot overflow a double.
  if (NUMLET_BITS == 64 && !isfinite(result)) {
    result = scaled_squares(rows, row, NUMLET_SPREAD_TINY) / divisor;
    scale = 1 / NUMLET_SPREAD_TINY;
  } else if (result < NUMLET_SPREAD_UNDERFLOW && rows->mode == NUMLET_NANSTDEV && is_tiny(rows, row)) {
    result = scaled_squares(rows, row, NUMLET_SPREAD_HUGE) / divisor;
    scale = 1 / NUMLET_SPREAD_HUGE;
  }
  // Only where squares underflow can their sum come out below 0.
  if (result < 0) return 0;
  return (rows->mode == NUMLET_NANSTDEV ? sqrt(result) : result * scale) * scale;
}

static inline double of_empty(const numlet_rows_t *rows) {
  (void)rows;
  return NAN;
}

#define REDUCE_KERNEL "numlet/base/reduce_variance/nan_kernel.h"
#include "numlet/base/reduce/template.h"

static double scaled_squares(const numlet_rows_t *rows, const real_t *row, const double scale) {
  const numlet_total_t squares = run_baseline(rows, rows->N, row, rows->stride2, scale).squares;
  return squares.sum + squares.error;
}
