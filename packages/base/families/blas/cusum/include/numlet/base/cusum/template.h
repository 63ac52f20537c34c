// Defines CUSUM_NAME, the running sums of rows of NUMLET_BITS-bit floats.
#include <stdlib.h>

#include "numlet/base/cusum.h"
#include "numlet/base/sums/total.h"
#include "numlet/base/traverse/real.h"

// Rows that lie side by side are taken in strips, and a few columns at a time, so that memory is read in order.
#define STRIP 512
#define SHORT_RUN 4
// Other rows are taken a vector at a time, and checked for overflow after this many columns.
#define LONG_RUN 256

static inline int64_t least(const int64_t a, const int64_t b) { return a < b ? a : b; }

static inline bool is_side_by_side(const numlet_scan_t *s) { return llabs(s->strideX1) < llabs(s->strideX2); }

static inline int64_t strip_width(const numlet_scan_t *s) { return is_side_by_side(s) ? STRIP : 8; }

// One row over the columns from `from` up to `to`, whatever they hold.
static void careful_row(const numlet_scan_t *s, const int64_t i, int64_t from, const int64_t to) {
  const real_t *x = (const real_t *)s->x + i * s->strideX1;
  real_t *y = (real_t *)s->y + i * s->strideY1;
  const int64_t strideX = s->strideX2, strideY = s->strideY2;
  numlet_running_t state = s->states[i];
  if (state.scale == 1) {
    for (; from < to; from++) {
      double sum = state.sum, error = state.error;
      NUMLET_TWO_SUM(sum, error, x[from * strideX]);
      if (!isfinite(error)) break;
      state.sum = sum;
      state.error = error;
      y[from * strideY] = (real_t)(error == 0 ? sum : sum + error);
    }
    if (from < to)
      state = (numlet_running_t){state.sum * NUMLET_SUM_SMALL, state.error * NUMLET_SUM_SMALL, NUMLET_SUM_SMALL};
  }
  for (; from < to; from++) {
    NUMLET_TWO_SUM(state.sum, state.error, x[from * strideX] * NUMLET_SUM_SMALL);
    y[from * strideY] = (real_t)(isfinite(state.sum) ? (state.sum + state.error) / NUMLET_SUM_SMALL : state.sum);
  }
  s->states[i] = state;
}

#define NUMLET_KERNEL "numlet/base/cusum/kernel.h"
#include "numlet/base/native/each_backend.h"

void CUSUM_NAME(const numlet_scan_t *scan) {
  if (scan->M <= 0 || scan->N <= 0) return;
  numlet_scan_t s = *scan;
  const int64_t width = strip_width(&s);
  numlet_parallel((s.M - 1) / width + 1, least(width, s.M) * s.N, NUMLET_PICK(strips_task), &s);
}
