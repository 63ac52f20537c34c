// Square systems: LU with partial pivoting of the equilibrated matrix.
#include "numlet/base/linalg_drivers/factors.h"

// The columns that one call of the kernel eliminates.
#define PANEL 16

// L and U with the pivots, or the reflectors and R with the taus, of A with its rows and columns scaled.
typedef struct {
  matrix_t packed, steps, down, across;
  bool is_qr, is_regular;
} factors_t;

typedef struct {
  matrix_t a, b, x;
} call_t;

static void exchange(const matrix_t a, const matrix_t pivots) {
  numlet_linalg_exchange(a.rows, a.columns, pivots.rows, a.data, a.stride2, pivots.data);
}

// Toledo's recursion, which leaves nearly all the work to products.
static void factor_lu(const matrix_t a, const matrix_t pivots) {
  if (a.columns <= PANEL) {
    numlet_linalg_eliminate(a.rows, a.columns, a.data, a.stride2, pivots.data);
    return;
  }
  const ptrdiff_t h = half(a.columns);
  const matrix_t first = first_rows(pivots, h), second = from(pivots, h, 0);
  const matrix_t upper = block(a, 0, h, h, a.columns - h), lower = block(a, h, 0, a.rows - h, h);
  factor_lu(block(a, 0, 0, a.rows, h), first);
  exchange(from(a, 0, h), first);
  numlet_drivers_solve_lower(a, upper, true);
  product(-1, lower, upper, 1, from(a, h, h));
  factor_lu(from(a, h, h), second);
  exchange(lower, second);
}

// Scales first the rows and then the columns, or the other way round, and factors. It empties the workspace first.
static factors_t factor_scaled(workspace_t *ws, const matrix_t a, const bool rows_first) {
  numlet_drivers_release(ws, NULL);
  const ptrdiff_t n = a.rows;
  const matrix_t x = rows_first ? a : transposed(a);
  const matrix_t first = to_scales(row_sums(ws, x, ONES)), second = to_scales(row_sums(ws, transposed(x), first));
  const matrix_t down = rows_first ? first : second, across = rows_first ? second : first;
  const matrix_t packed = load_scaled(ws, a, down, across), steps = take(ws, n, 1);
  factor_lu(packed, steps);
  // Elements can double at each step, as in Wilkinson's matrix. Reflections cost twice as much, and let nothing grow.
  const bool is_qr = n > 5 && !(max_abs_of(column_sums(ws, packed)) < 4 * (double)n);
  if (is_qr) numlet_drivers_factor_qr(ws, copy_scaled(a, packed, down, across), steps);
  const bool is_regular = 2 * numlet_drivers_inverse_norm(ws, packed, !is_qr, 1e10) * DBL_EPSILON < 1;
  return (factors_t){packed, steps, down, across, is_qr, is_regular};
}

static void solve(workspace_t *ws, const void *context) {
  const call_t call = *(const call_t *)context;
  numlet_drivers_check_finite(ws, call.a, NUMLET_NOT_FINITE);
  numlet_drivers_check_finite(ws, call.b, NUMLET_NOT_FINITE);
  factors_t factors = factor_scaled(ws, call.a, true);
  // Scaling the rows first can hide that only the units of the columns differ.
  if (!factors.is_regular) factors = factor_scaled(ws, call.a, false);
  if (!factors.is_regular) numlet_drivers_fail(ws, NUMLET_SINGULAR);
  const matrix_t x = take(ws, call.x.rows, call.x.columns);
  copy_scaled(call.b.data ? call.b : set_identity(x), x, factors.down, ONES);
  if (factors.is_qr) {
    numlet_drivers_apply_q(ws, factors.packed, factors.steps, x, true);
  } else {
    exchange(x, factors.steps);
    numlet_drivers_solve_lower(factors.packed, x, true);
  }
  numlet_drivers_solve_upper(factors.packed, x, false);
  numlet_drivers_check_finite(ws, copy_scaled(x, x, factors.across, ONES), NUMLET_OVERFLOW);
  copy(x, call.x);
}

numlet_status_t numlet_drivers_solve(matrix_t a, matrix_t b, matrix_t x) {
  return numlet_drivers_run(solve, &(call_t){a, b, x});
}
