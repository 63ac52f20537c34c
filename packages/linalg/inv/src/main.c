#include "numlet/base/linalg_drivers/factors.h"
#include "numlet/linalg/inv.h"

numlet_status_t numlet_dinv(numlet_order_t order, int64_t N, const double *A, int64_t LDA, double *X, int64_t LDX) {
  matrix_t a, x;
  const bool valid = numlet_drivers_operand(&a, order, N, N, A, LDA) && numlet_drivers_operand(&x, order, N, N, X, LDX);
  return valid ? numlet_drivers_solve(a, UNWANTED, x) : NUMLET_INVALID_ARGUMENT;
}
