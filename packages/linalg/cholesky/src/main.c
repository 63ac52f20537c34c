#include "numlet/base/linalg_drivers/factors.h"
#include "numlet/linalg/cholesky.h"

// The side of a block that is factored by plain loops.
#define SMALL 16

// The side of a block on the diagonal that is updated whole, though only its lower triangle is needed.
#define WHOLE 48

// More than the rounding of float32 data, or of a computed inverse, and less than any real difference.
#define ASYMMETRY 1e-6

typedef struct {
  matrix_t a, l;
} call_t;

// c -= a a', in the lower triangle at least.
static void subtract_square(const matrix_t a, const matrix_t c) {
  const ptrdiff_t n = c.rows, h = half(n);
  if (n <= WHOLE) {
    product(-1, a, transposed(a), 1, c);
    return;
  }
  subtract_square(first_rows(a, h), block(c, 0, 0, h, h));
  product(-1, from(a, h, 0), transposed(first_rows(a, h)), 1, block(c, h, 0, n - h, h));
  subtract_square(from(a, h, 0), from(c, h, h));
}

static bool factor_small(const matrix_t a, const double least) {
  for (ptrdiff_t i = 0; i < a.rows; i++) {
    for (ptrdiff_t j = 0; j <= i; j++) {
      double rest = AT(a, i, j);
      for (ptrdiff_t k = 0; k < j; k++) rest -= AT(a, i, k) * AT(a, j, k);
      if (j == i && !(rest > least)) return false;
      AT(a, i, j) = j < i ? rest / AT(a, j, j) : sqrt(rest);
    }
  }
  return true;
}

// Overwrites the lower triangle of a with L. False at a pivot that is not above `least`.
static bool factor(const matrix_t a, const double least) {
  const ptrdiff_t n = a.rows, h = half(n);
  if (n <= SMALL) return factor_small(a, least);
  if (!factor(block(a, 0, 0, h, h), least)) return false;
  const matrix_t below = block(a, h, 0, n - h, h);
  numlet_drivers_solve_lower(a, transposed(below), false);
  subtract_square(below, from(a, h, h));
  return factor(from(a, h, h), least);
}

static void cholesky(workspace_t *ws, const void *context) {
  const call_t call = *(const call_t *)context;
  const ptrdiff_t n = call.a.rows;
  numlet_drivers_check_finite(ws, call.a, NUMLET_NOT_FINITE);
  // The diagonal becomes 1 to 4, so that the units of the variables do not matter.
  const matrix_t scales = take(ws, n, 1);
  for (ptrdiff_t i = 0; i < n; i++) scales.data[i] = scale_for(sqrt(fabs(AT(call.a, i, i))));
  const matrix_t a = transposed(load_scaled(ws, transposed(call.a), scales, scales));
  for (ptrdiff_t i = 0; i < n; i++) {
    for (ptrdiff_t j = 0; j < i; j++) {
      if (fabs(AT(a, i, j) - AT(a, j, i)) > ASYMMETRY) numlet_drivers_fail(ws, NUMLET_NOT_SYMMETRIC);
    }
  }
  if (!factor(a, 2 * (double)n * DBL_EPSILON)) numlet_drivers_fail(ws, NUMLET_NOT_POSITIVE_DEFINITE);
  for (ptrdiff_t i = 0; i < n; i++) scales.data[i] = 1 / scales.data[i];
  clear_below(transposed(a));
  copy_scaled(a, call.l, scales, ONES);
}

numlet_status_t numlet_dcholesky(numlet_order_t order, int64_t N, const double *A, int64_t LDA, double *L,
                                 int64_t LDL) {
  call_t call;
  const bool valid =
      numlet_drivers_operand(&call.a, order, N, N, A, LDA) && numlet_drivers_operand(&call.l, order, N, N, L, LDL);
  return valid ? numlet_drivers_run(cholesky, &call) : NUMLET_INVALID_ARGUMENT;
}
