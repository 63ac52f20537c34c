// Defines REDUCE_NAME, the sums or means of rows of NUMLET_BITS-bit floats.
#include "numlet/base/reduce_sum.h"
#include "numlet/base/traverse/real.h"

#define SUMS_TYPE real_t
#include "numlet/base/reduce/nan.h"
#include "numlet/base/sums/sum.h"

typedef numlet_total_t state_t;

static inline void merge(const numlet_rows_t *rows, state_t *into, const state_t next) {
  (void)rows;
  NUMLET_TWO_SUM(into->sum, into->error, next.sum);
  into->error += next.error;
}

static inline double finish(const numlet_rows_t *rows, const state_t total, const real_t *row) {
  const double divisor = rows->mode == NUMLET_MEAN ? (double)rows->N : 1, result = numlet_total_over(total, divisor);
  // Floats cannot overflow a double.
  if (NUMLET_BITS == 32 || isfinite(result)) return result;
  return has_nan(rows, row) ? NAN : sum_over(rows->N, row, rows->stride2, divisor);
}

static inline double of_empty(const numlet_rows_t *rows) { return rows->mode == NUMLET_MEAN ? NAN : 0; }

// The states are small, so a strip can be wide. A sum has no slots to spare for fetching ahead until memory is the
// limit.
#define STRIP 1024
#define DEPTH (NUMLET_BITS == 32 ? 16 : 8)
#define UNCACHED (1 << 21)
#define MAX_PIECES 4096

#define REDUCE_KERNEL "numlet/base/reduce_sum/kernel.h"
#include "numlet/base/reduce/template.h"
