// The rows pass through the workspace a block at a time, and only R of the QR factors is kept. The solution is then
// corrected by the seminormal equations, R'R dx = A'(b - A x), with x and that right side in doubled precision.
#include "numlet/base/linalg_drivers/fit.h"

// The elements of a block that stays in the second-level cache.
#define BLOCK_LENGTH 24576

#define MOST_PASSES 30

// Fills a and b with the scaled rows from `first` on.
static void load_rows(const problem_t *problem, const ptrdiff_t first, const matrix_t a, const matrix_t b) {
  copy_scaled(block(problem->a, first, 0, a.rows, a.columns), a, ONES, problem->scales);
  copy_scaled(block(problem->b, first, 0, b.rows, b.columns), b, ONES, problem->side_scales);
}

matrix_t numlet_drivers_triangulate(workspace_t *ws, const problem_t *problem) {
  const ptrdiff_t m = problem->a.rows, n = problem->a.columns, sides = problem->b.columns;
  const matrix_t stack = take(ws, lesser(m, greater(greater(5 * n, 256), BLOCK_LENGTH / (n + sides + 1))), n + sides);
  const matrix_t taus = take(ws, lesser(m, n), 1), top = first_rows(stack, taus.rows);
  for (ptrdiff_t first = 0, held = 0; first < m; held = n) {
    const ptrdiff_t count = lesser(stack.rows - held, m - first);
    load_rows(problem, first, block(stack, held, 0, count, n), block(stack, held, n, count, sides));
    numlet_drivers_factor_qr(ws, first_rows(stack, held + count), taus);
    clear_below(top);
    first += count;
  }
  return top;
}

// For each side that is not done, sets g to A'(b - A x), and `squares` to the sum of the squares of b - A x. The first
// half of the columns of x and of g has high parts, and the second low parts.
static void measure(workspace_t *ws, const problem_t *problem, const double *done, const matrix_t x, const matrix_t g,
                    double *squares) {
  const ptrdiff_t m = problem->a.rows, n = problem->a.columns, sides = problem->b.columns;
  const void *mark = numlet_drivers_mark(ws);
  // The kernel takes a multiple of 4 rows.
  const ptrdiff_t height = (lesser(m, greater(128, BLOCK_LENGTH / (n + 8))) + 3) / 4 * 4;
  const matrix_t rows = take(ws, height, 2 + sides + n);
  fill(g, 0);
  for (ptrdiff_t side = 0; side < sides; side++) squares[side] = done[side] ? squares[side] : 0;
  for (ptrdiff_t first = 0; first < m; first += height) {
    const ptrdiff_t count = lesser(height, m - first), padded = (count + 3) / 4 * 4;
    fill(block(rows, count, 0, padded - count, rows.columns), 0);
    const matrix_t r = block(rows, 0, 0, padded, 2), b = block(rows, 0, 2, padded, sides);
    const matrix_t a = block(rows, 0, 2 + sides, padded, n);
    load_rows(problem, first, first_rows(a, count), first_rows(b, count));
    for (ptrdiff_t side = 0; side < sides; side++) {
      if (done[side]) continue;
      copy(column(b, side), column(r, 0));
      fill(column(r, 1), 0);
      numlet_linalg_residual(padded, n, a.data, a.stride2, column(x, side).data, sides * x.stride2, r.data, r.stride2,
                             column(g, side).data, sides * g.stride2);
      squares[side] += squares_of(column(r, 0));
    }
  }
  for (ptrdiff_t side = 0; side < sides; side++) {
    for (ptrdiff_t i = 0; i < n; i++) AT(g, i, side) += AT(g, i, sides + side);
  }
  numlet_drivers_release(ws, mark);
}

// Knuth's TwoSum: a + b less its rounded value.
static double sum_error(const double a, const double b, const double sum) {
  const double added = sum - a;
  return (a - (sum - added)) + (b - added);
}

// Adds a correction to a doubled vector, and says whether it was too small to matter to any element.
static bool correct(const matrix_t high, const matrix_t low, const matrix_t correction) {
  const double noise = DBL_EPSILON * max_abs_of(high);
  bool has_converged = true;
  for (ptrdiff_t i = 0; i < high.rows; i++) {
    const double change = correction.data[i], rough = high.data[i] + change;
    const double rest = low.data[i] + sum_error(high.data[i], change, rough);
    high.data[i] = rough + rest;
    low.data[i] = sum_error(rough, rest, high.data[i]);
    has_converged &= fabs(change) <= DBL_EPSILON * fmax(fabs(high.data[i]) / 4, noise);
  }
  return has_converged;
}

// An element that should be 0 only approaches it. So this zeroes those that are negligible and have no digit that has
// converged.
static void drop_noise(const matrix_t x, const matrix_t correction) {
  const double noise = DBL_EPSILON * max_abs_of(x);
  for (ptrdiff_t i = 0; i < x.rows; i++) {
    if (fabs(x.data[i]) < fmin(noise, 8 * fabs(correction.data[i]))) x.data[i] = 0;
  }
}

// Overwrites g with P P' g, and returns the squares of P' g: those of A times the error.
static double to_correction(const inverse_t *inverse, const matrix_t g, const matrix_t spare) {
  if (inverse->is_triangle) {
    numlet_drivers_solve_lower(transposed(inverse->matrix), g, false);
    const double squares = squares_of(g);
    numlet_drivers_solve_upper(inverse->matrix, g, false);
    return squares;
  }
  product(1, inverse->matrix, product(1, transposed(inverse->matrix), g, 0, spare), 0, g);
  return squares_of(spare);
}

matrix_t numlet_drivers_refine(workspace_t *ws, const problem_t *problem, const inverse_t *inverse, double *squares) {
  const ptrdiff_t n = problem->a.columns, sides = problem->b.columns;
  const matrix_t x = fill(take(ws, n, 2 * sides), 0), g = take(ws, n, 2 * sides), spare = take(ws, inverse->rank, 1);
  // The errors fall until rounding stops them.
  double *errors = fill(take(ws, sides, 1), INFINITY).data, *done = fill(take(ws, sides, 1), 0).data;
  const matrix_t solutions = copy(inverse->start, block(x, 0, 0, n, sides));
  for (ptrdiff_t pass = 0, left = sides; pass < MOST_PASSES && left > 0; pass++) {
    measure(ws, problem, done, x, g, squares);
    for (ptrdiff_t side = 0; side < sides; side++) {
      if (done[side]) continue;
      const matrix_t correction = column(g, side);
      const double before = errors[side];
      errors[side] = to_correction(inverse, correction, spare);
      squares[side] = fmax(squares[side] - errors[side], 0);
      if (errors[side] < before && !correct(column(x, side), column(x, sides + side), correction)) continue;
      drop_noise(column(x, side), correction);
      done[side] = 1;
      left--;
    }
  }
  return solutions;
}
