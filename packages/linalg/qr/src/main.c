#include "numlet/base/linalg_drivers/factors.h"
#include "numlet/linalg/qr.h"

typedef struct {
  matrix_t a, q, r;
} call_t;

static void qr(workspace_t *ws, const void *context) {
  const call_t call = *(const call_t *)context;
  const ptrdiff_t k = call.r.rows;
  numlet_drivers_check_finite(ws, call.a, NUMLET_NOT_FINITE);
  const matrix_t scales = to_scales(column_sums(ws, call.a)), a = load_scaled(ws, call.a, ONES, scales);
  const matrix_t taus = take(ws, k, 1), signs = take(ws, k, 1);
  numlet_drivers_factor_qr(ws, a, taus);
  const matrix_t q = call.q.data ? numlet_drivers_form_q(ws, a, taus, take(ws, a.rows, k)) : UNWANTED;
  for (ptrdiff_t j = 0; j < a.columns; j++) scales.data[j] = 1 / scales.data[j];
  for (ptrdiff_t i = 0; i < k; i++) signs.data[i] = AT(a, i, i) < 0 ? -1 : 1;
  const matrix_t r = clear_below(first_rows(a, k));
  numlet_drivers_check_finite(ws, copy_scaled(r, r, signs, scales), NUMLET_OVERFLOW);
  copy(r, call.r);
  if (q.data) copy_scaled(q, call.q, ONES, signs);
}

numlet_status_t numlet_dqr(numlet_order_t order, int64_t M, int64_t N, const double *A, int64_t LDA, double *Q,
                           int64_t LDQ, double *R, int64_t LDR) {
  const int64_t K = M < N ? M : N;
  call_t call = {.q = UNWANTED};
  const bool valid = numlet_drivers_operand(&call.a, order, M, N, A, LDA) &&
                     (!Q || numlet_drivers_operand(&call.q, order, M, K, Q, LDQ)) &&
                     numlet_drivers_operand(&call.r, order, K, N, R, LDR);
  return valid ? numlet_drivers_run(qr, &call) : NUMLET_INVALID_ARGUMENT;
}
