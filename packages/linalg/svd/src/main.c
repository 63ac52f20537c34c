#include "numlet/base/linalg_drivers/factors.h"
#include "numlet/linalg/svd.h"

typedef struct {
  matrix_t a, u, s, vt;
} call_t;

// For each column, the sign of its largest element: of the first, if rounding alone sets several apart.
static matrix_t leading_signs(workspace_t *ws, const matrix_t vectors) {
  const matrix_t signs = take(ws, vectors.columns, 1);
  for (ptrdiff_t j = 0; j < vectors.columns; j++) {
    double leader = 0;
    for (ptrdiff_t i = 0; i < vectors.rows; i++) {
      if (fabs(AT(vectors, i, j)) > 1.000001 * fabs(leader)) leader = AT(vectors, i, j);
    }
    signs.data[j] = leader < 0 ? -1 : 1;
  }
  return signs;
}

static void svd(workspace_t *ws, const void *context) {
  const call_t call = *(const call_t *)context;
  numlet_drivers_check_finite(ws, call.a, NUMLET_NOT_FINITE);
  const bool is_wide = call.a.rows < call.a.columns;
  const double scale = scale_for(max_abs_of(column_sums(ws, call.a)));
  const matrix_t a = load_scaled(ws, is_wide ? transposed(call.a) : call.a, EVERYWHERE(scale), ONES);
  const matrix_t left = call.u.data ? take(ws, call.a.rows, a.columns) : UNWANTED;
  // The right vectors decide the signs of the left ones too.
  const matrix_t right = call.u.data || call.vt.data ? take(ws, call.a.columns, a.columns) : UNWANTED;
  const matrix_t values = numlet_drivers_singular(ws, a, is_wide ? right : left, is_wide ? left : right);
  const matrix_t signs = leading_signs(ws, right);
  numlet_drivers_check_finite(ws, copy_scaled(values, values, EVERYWHERE(1 / scale), ONES), NUMLET_OVERFLOW);
  copy(values, call.s);
  if (call.u.data) copy_scaled(left, call.u, ONES, signs);
  if (call.vt.data) copy_scaled(transposed(right), call.vt, signs, ONES);
}

numlet_status_t numlet_dsvd(numlet_order_t order, int64_t M, int64_t N, const double *A, int64_t LDA, double *U,
                            int64_t LDU, double *S, double *Vt, int64_t LDVt) {
  const int64_t K = M < N ? M : N;
  call_t call = {.u = UNWANTED, .vt = UNWANTED};
  const bool valid = numlet_drivers_operand(&call.a, order, M, N, A, LDA) &&
                     (!U || numlet_drivers_operand(&call.u, order, M, K, U, LDU)) &&
                     numlet_drivers_operand(&call.s, NUMLET_COLUMN_MAJOR, K, 1, S, K) &&
                     (!Vt || numlet_drivers_operand(&call.vt, order, K, N, Vt, LDVt));
  return valid ? numlet_drivers_run(svd, &call) : NUMLET_INVALID_ARGUMENT;
}
