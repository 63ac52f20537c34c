// Defines REDUCE_NAME, the sums or means of rows of NUMLET_BITS-bit floats, skipping NaN.
#include "numlet/base/reduce_nansum.h"
#include "numlet/base/sums/total.h"
#include "numlet/base/traverse/real.h"

typedef struct {
  double count;
  numlet_total_t total;
} state_t;

static inline void merge(const numlet_rows_t *rows, state_t *into, const state_t next) {
  (void)rows;
  into->count += next.count;
  NUMLET_TWO_SUM(into->total.sum, into->total.error, next.total.sum);
  into->total.error += next.total.error;
}

// `state`, with N more elements that are each multiplied by `scale`.
static inline state_t with_elements(state_t state, const int64_t N, const real_t *x, const int64_t stride,
                                    const double scale) {
  for (int64_t i = 0; i < N; i++) {
    if (isnan(x[i * stride])) continue;
    NUMLET_TWO_SUM(state.total.sum, state.total.error, x[i * stride] * scale);
    state.count++;
  }
  return state;
}

static inline double of_empty(const numlet_rows_t *rows) { return rows->mode == NUMLET_NANMEAN ? NAN : 0; }

static inline double finish(const numlet_rows_t *rows, const state_t state, const real_t *row) {
  if (state.count == 0) return of_empty(rows);
  const double divisor = rows->mode == NUMLET_NANMEAN ? state.count : 1;
  const double result = numlet_total_over(state.total, divisor);
  // Floats cannot overflow a double.
  if (NUMLET_BITS == 32 || isfinite(result)) return result;
  const state_t small = with_elements((state_t){0, {-0.0, 0}}, rows->N, row, rows->stride2, NUMLET_SUM_SMALL);
  return numlet_total_over(small.total, divisor) / NUMLET_SUM_SMALL;
}

#define REDUCE_KERNEL "numlet/base/reduce_nansum/kernel.h"
#include "numlet/base/reduce/template.h"
