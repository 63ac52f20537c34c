// Defines REDUCE_NAME, the variances or standard deviations of rows of NUMLET_BITS-bit floats.
#include "numlet/base/traverse/real.h"
#include "numlet/base/reduce_variance.h"

#define SUMS_TYPE real_t
#include "numlet/base/reduce/nan.h"
#include "numlet/base/sums/variance.h"

#include "numlet/base/reduce_variance/tiny.h"

typedef numlet_spread_t state_t;

static inline void merge(const numlet_rows_t *rows, state_t *into, const state_t next) {
  (void)rows;
  if (into->count == 0) {
    *into = next;
  } else {
    numlet_spread_merge(into, next);
  }
}

// A row's result, where its squares may have overflowed. A standard deviation can be finite though its square is not.
static double rescue(const numlet_rows_t *rows, const real_t *row, const double divisor) {
  if (has_nan(rows, row)) return NAN;
  if (rows->mode != NUMLET_STDEV) return variance_over(rows->N, row, rows->stride2, divisor);
  const numlet_total_t squares = spread_run_baseline(rows->N, row, rows->stride2, NUMLET_SPREAD_TINY).squares;
  return sqrt((squares.sum + squares.error) / divisor) / NUMLET_SPREAD_TINY;
}

static inline double finish(const numlet_rows_t *rows, const state_t spread, const real_t *row) {
  const double divisor = (double)rows->N - rows->parameter, squares = spread.squares.sum + spread.squares.error;
  if (!(divisor > 0)) return NAN;
  const double result = squares / divisor;
  // Floats cannot overflow a double.
  if (!isfinite(result)) return NUMLET_BITS == 32 ? result : rescue(rows, row, divisor);
  if (result < NUMLET_SPREAD_UNDERFLOW && rows->mode == NUMLET_STDEV && is_tiny(rows, row)) {
    const numlet_total_t scaled = spread_run_baseline(rows->N, row, rows->stride2, NUMLET_SPREAD_HUGE).squares;
    return sqrt((scaled.sum + scaled.error) / divisor) / NUMLET_SPREAD_HUGE;
  }
  // Only where squares underflow can their sum come out below 0.
  if (result < 0) return 0;
  return rows->mode == NUMLET_STDEV ? sqrt(result) : result;
}

static inline double of_empty(const numlet_rows_t *rows) {
  (void)rows;
  return NAN;
}

#define REDUCE_KERNEL "numlet/base/reduce_variance/kernel.h"
#include "numlet/base/reduce/template.h"
