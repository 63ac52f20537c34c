#include "numlet/base/linalg_drivers/fit.h"
#include "numlet/linalg/lstsq.h"

// Below this, the least singular value that is kept, over the largest, could be lost in A's own units.
#define SAFE_RATIO 1e-6

typedef struct {
  matrix_t a, b, x;
  double rcond;
  int64_t *rank;
  double *residuals;
} call_t;

static double least_of(const matrix_t x) {
  double least = INFINITY;
  for (ptrdiff_t j = 0; j < x.rows; j++) least = fmin(least, x.data[j]);
  return least;
}

// The size of each column over that of the largest.
static matrix_t sizes_of(workspace_t *ws, const matrix_t scales) {
  const matrix_t sizes = take(ws, scales.rows, 1);
  const double least = least_of(scales);
  for (ptrdiff_t j = 0; j < sizes.rows; j++) sizes.data[j] = least / scales.data[j];
  return sizes;
}

static ptrdiff_t rank_of(const matrix_t values, const double rcond) {
  ptrdiff_t rank = 0;
  while (rank < values.rows && values.data[rank] > rcond * values.data[0]) rank++;
  return rank;
}

// Whether no singular value is as small as `rcond` times the largest.
static bool has_full_rank(workspace_t *ws, const matrix_t r, const double rcond) {
  const ptrdiff_t n = r.columns;
  if (r.rows < n) return false;
  const double condition = numlet_drivers_inverse_norm(ws, r, false, 0) * max_abs_of(column_sums(ws, r));
  if (!(condition < INFINITY)) return false;
  // The 1-norm may understate the condition number n times, and its estimate a few times more.
  if (10 * (double)n * condition * rcond < 1) return true;
  const void *mark = numlet_drivers_mark(ws);
  const ptrdiff_t rank = rank_of(numlet_drivers_singular(ws, load(ws, r), UNWANTED, UNWANTED), rcond);
  numlet_drivers_release(ws, mark);
  return rank == n;
}

// All of the decomposition.
static truncated_t decompose(workspace_t *ws, const matrix_t r, const matrix_t c) {
  const matrix_t v = take(ws, r.columns, r.rows), u = take(ws, r.rows, r.rows);
  const matrix_t values = numlet_drivers_singular(ws, load(ws, transposed(r)), v, u);
  return (truncated_t){v, values, product(1, transposed(u), c, 0, take(ws, r.rows, c.columns))};
}

static truncated_t cut_to(const truncated_t whole, const ptrdiff_t rank) {
  const matrix_t v = block(whole.v, 0, 0, whole.v.rows, rank);
  return (truncated_t){v, first_rows(whole.values, rank), first_rows(whole.projected, rank)};
}

// The inverse of as much of R as counts. It may change R and the scales.
static inverse_t invert(workspace_t *ws, const matrix_t r, const matrix_t c, const matrix_t scales,
                        const double rcond) {
  if (has_full_rank(ws, r, rcond)) {
    numlet_drivers_solve_upper(r, c, false);
    return (inverse_t){r, c, true, r.columns};
  }
  const matrix_t sizes = sizes_of(ws, scales);
  const void *mark = numlet_drivers_mark(ws);
  // The rank is that of the scaled columns, so that it does not depend on their units.
  truncated_t cut = decompose(ws, r, c);
  const ptrdiff_t rank = rank_of(cut.values, rcond);
  if (least_of(sizes) < 1 && rank > 0) {
    if (least_of(sizes) * cut.values.data[rank - 1] < SAFE_RATIO * cut.values.data[0])
      return numlet_drivers_graded(ws, cut_to(cut, rank), sizes.data);
    numlet_drivers_release(ws, mark);
    // A least norm is in A's own units.
    fill(scales, least_of(scales));
    cut = decompose(ws, copy_scaled(r, r, ONES, sizes), c);
  }
  cut = cut_to(cut, rank);
  // V S^-1 maps U'c to the solution of least norm.
  for (ptrdiff_t i = 0; i < rank; i++) cut.values.data[i] = 1 / cut.values.data[i];
  const matrix_t p = copy_scaled(cut.v, cut.v, ONES, cut.values);
  return (inverse_t){p, product(1, p, cut.projected, 0, take(ws, p.rows, c.columns)), false, rank};
}

static void lstsq(workspace_t *ws, const void *context) {
  const call_t call = *(const call_t *)context;
  const ptrdiff_t m = call.a.rows, n = call.a.columns, sides = call.b.columns;
  numlet_drivers_check_finite(ws, call.a, NUMLET_NOT_FINITE);
  numlet_drivers_check_finite(ws, call.b, NUMLET_NOT_FINITE);
  const matrix_t scales = to_scales(column_sums(ws, call.a)), side_scales = to_scales(column_sums(ws, call.b));
  // A given rcond is in A's own units.
  if (call.rcond >= 0) fill(scales, least_of(scales));
  const double rcond = call.rcond >= 0 ? call.rcond : DBL_EPSILON * (double)greater(m, n);

  const problem_t problem = {call.a, call.b, scales, side_scales};
  const matrix_t top = numlet_drivers_triangulate(ws, &problem);
  const inverse_t inverse = invert(ws, block(top, 0, 0, top.rows, n), from(top, 0, n), scales, rcond);
  double *squares = fill(take(ws, sides, 1), 0).data;
  const matrix_t x = numlet_drivers_refine(ws, &problem, &inverse, squares);

  for (ptrdiff_t side = 0; side < sides; side++) {
    const int exponent = ilogb(side_scales.data[side]);
    for (ptrdiff_t j = 0; j < n; j++) AT(x, j, side) = ldexp(AT(x, j, side), ilogb(scales.data[j]) - exponent);
    // Independent rows can all be met.
    squares[side] = inverse.rank < m ? ldexp(squares[side], -2 * exponent) : 0;
  }
  numlet_drivers_check_finite(ws, x, NUMLET_OVERFLOW);
  copy(x, call.x);
  if (call.rank) *call.rank = inverse.rank;
  for (ptrdiff_t side = 0; call.residuals && side < sides; side++) call.residuals[side] = squares[side];
}

numlet_status_t numlet_dlstsq(numlet_order_t order, int64_t M, int64_t N, int64_t K, const double *A, int64_t LDA,
                              const double *B, int64_t LDB, double rcond, double *X, int64_t LDX, int64_t *rank,
                              double *residuals) {
  call_t call = {.rcond = rcond, .rank = rank, .residuals = residuals};
  const bool valid = isfinite(rcond) && numlet_drivers_operand(&call.a, order, M, N, A, LDA) &&
                     numlet_drivers_operand(&call.b, order, M, K, B, LDB) &&
                     numlet_drivers_operand(&call.x, order, N, K, X, LDX);
  return valid ? numlet_drivers_run(lstsq, &call) : NUMLET_INVALID_ARGUMENT;
}
