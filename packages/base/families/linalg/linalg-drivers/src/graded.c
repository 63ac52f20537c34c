// As lib/graded.ts of linalg/lstsq. An SVD in A's own units would lose the small columns. So in the scaled problem some
// columns are chosen as basic, the other coefficients are set to those of the shortest solution, and the basic ones are
// fitted beside them. The rows of that file are columns here.
#include "numlet/base/linalg_drivers/fit.h"

static double dot(const matrix_t x, const matrix_t y) {
  double sum = 0;
  for (ptrdiff_t j = 0; j < x.rows; j++) sum += x.data[j] * y.data[j];
  return sum;
}

static void add_multiple(const matrix_t y, const double factor, const matrix_t x) {
  for (ptrdiff_t j = 0; j < y.rows; j++) y.data[j] += factor * x.data[j];
}

static void divide(const matrix_t x, const double by) {
  for (ptrdiff_t j = 0; j < x.rows; j++) x.data[j] /= by;
}

// Gauss-Jordan elimination of the columns in place, with each pivot the largest of its column's first n elements. It
// writes their rows.
static void reduce(const matrix_t t, const ptrdiff_t n, double *basic) {
  for (ptrdiff_t i = 0; i < t.columns; i++) {
    ptrdiff_t pivot = 0;
    for (ptrdiff_t j = 1; j < n; j++) pivot = fabs(AT(t, j, i)) > fabs(AT(t, pivot, i)) ? j : pivot;
    divide(column(t, i), AT(t, pivot, i));
    for (ptrdiff_t k = 0; k < t.columns; k++) {
      if (k != i) add_multiple(column(t, k), -AT(t, pivot, k), column(t, i));
    }
    basic[i] = (double)pivot;
  }
}

// Gram and Schmidt's method, in place. A second pass removes what the rounding of the first left. A column of which
// nothing remains stays 0.
static void orthonormalize(const matrix_t a) {
  for (ptrdiff_t i = 0; i < a.columns; i++) {
    const matrix_t x = column(a, i);
    for (ptrdiff_t k = 0; k < 2 * i; k++) add_multiple(x, -dot(x, column(a, k % i)), column(a, k % i));
    if (max_abs_of(x) == 0) continue;
    divide(x, max_abs_of(x));
    divide(x, sqrt(dot(x, x)));
  }
}

inverse_t numlet_drivers_graded(workspace_t *ws, truncated_t cut, const double *sizes) {
  const ptrdiff_t n = cut.v.rows, rank = cut.v.columns, sides = cut.projected.columns;
  const double *values = cut.values.data;
  // V over S^-1 becomes T over P', where T has the identity in the basic rows, and P is their inverse.
  const matrix_t t = fill(take(ws, n + rank, rank), 0);
  copy(cut.v, first_rows(t, n));
  for (ptrdiff_t i = 0; i < rank; i++) AT(t, n + i, i) = 1 / values[i];
  double *basic = take(ws, rank, 1).data, *is_basic = fill(take(ws, n, 1), 0).data;
  reduce(t, n, basic);
  const matrix_t p = fill(cut.v, 0);
  for (ptrdiff_t i = 0; i < rank; i++) {
    is_basic[(ptrdiff_t)basic[i]] = 1;
    for (ptrdiff_t k = 0; k < rank; k++) AT(p, (ptrdiff_t)basic[i], k) = AT(t, n + k, i);
  }
  const matrix_t start = product(1, p, cut.projected, 0, take(ws, n, sides));

  // The shortest solution lies in the row space of A. In A's units, noise in T would pass for a part of a large column.
  const double noise = fmin((double)n * DBL_EPSILON * (values[0] / values[rank - 1]), 1e-3);
  const matrix_t basis = take(ws, n, rank), x = take(ws, n, 1), shortest = take(ws, n, 1);
  for (ptrdiff_t i = 0; i < rank; i++) {
    for (ptrdiff_t j = 0; j < n; j++) AT(basis, j, i) = fabs(AT(t, j, i)) > noise ? AT(t, j, i) * sizes[j] : 0;
  }
  orthonormalize(basis);
  for (ptrdiff_t side = 0; side < sides; side++) {
    for (ptrdiff_t j = 0; j < n; j++) x.data[j] = AT(start, j, side) == 0 ? 0 : AT(start, j, side) / sizes[j];
    fill(shortest, 0);
    for (ptrdiff_t i = 0; i < rank; i++) add_multiple(shortest, dot(column(basis, i), x), column(basis, i));
    for (ptrdiff_t j = 0; j < n; j++) {
      const double value = shortest.data[j] * sizes[j];
      if (is_basic[j] || !isfinite(value)) continue;
      AT(start, j, side) = value;
      for (ptrdiff_t i = 0; i < rank; i++) AT(start, (ptrdiff_t)basic[i], side) -= AT(t, j, i) * value;
    }
  }
  return (inverse_t){p, start, false, rank};
}
