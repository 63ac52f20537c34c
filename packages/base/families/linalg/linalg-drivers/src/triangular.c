#include "numlet/base/linalg_drivers/factors.h"

void numlet_drivers_solve_lower(matrix_t l, matrix_t b, bool unit) {
  const ptrdiff_t n = b.rows, h = half(n);
  if (n > NUMLET_LINALG_TRIANGLE) {
    numlet_drivers_solve_lower(l, first_rows(b, h), unit);
    product(-1, block(l, h, 0, n - h, h), first_rows(b, h), 1, from(b, h, 0));
    numlet_drivers_solve_lower(from(l, h, h), from(b, h, 0), unit);
  } else if (n > 0 && b.columns > 0) {
    numlet_linalg_substitute(n, b.columns, unit, l.data, l.stride1, l.stride2, b.data, b.stride1, b.stride2);
  }
}

void numlet_drivers_solve_upper(matrix_t u, matrix_t b, bool unit) {
  const ptrdiff_t n = b.rows, h = half(n);
  if (n > NUMLET_LINALG_TRIANGLE) {
    numlet_drivers_solve_upper(from(u, h, h), from(b, h, 0), unit);
    product(-1, block(u, 0, h, h, n - h), from(b, h, 0), 1, first_rows(b, h));
    numlet_drivers_solve_upper(u, first_rows(b, h), unit);
  } else if (n > 0 && b.columns > 0) {
    // An upper triangle with its rows and columns reversed is a lower one.
    numlet_linalg_substitute(n, b.columns, unit, &AT(u, n - 1, n - 1), -u.stride1, -u.stride2, &AT(b, n - 1, 0),
                             -b.stride1, b.stride2);
  }
}

// Hager's ascent, from an irregular start that no common structure hides from.
double numlet_drivers_inverse_norm(workspace_t *ws, matrix_t factors, bool has_lower, double harmless) {
  const ptrdiff_t n = factors.columns;
  const matrix_t x = take(ws, n, 1);
  for (ptrdiff_t i = 0; i < n; i++) x.data[i] = 2 * sin((double)(i + 1) * (double)(i + 1)) / (double)n;
  double estimate = 0;
  for (int round = 0; round < 4; round++) {
    if (has_lower) numlet_drivers_solve_lower(factors, x, true);
    numlet_drivers_solve_upper(factors, x, false);
    for (ptrdiff_t i = 0; i < n; i++) x.data[i] = x.data[i] < 0 ? -1 : 1;
    numlet_drivers_solve_lower(transposed(factors), x, false);
    if (has_lower) numlet_drivers_solve_upper(transposed(factors), x, true);
    const double most = max_abs_of(x);
    if (!(most < INFINITY)) return INFINITY;
    if (most <= estimate) break;
    estimate = most;
    if (estimate < harmless) break;
    for (ptrdiff_t i = 0, found = 0; i < n; i++) x.data[i] = fabs(x.data[i]) == most && !found++;
  }
  return estimate;
}
