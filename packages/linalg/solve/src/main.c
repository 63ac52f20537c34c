#include "numlet/base/linalg_drivers/factors.h"
#include "numlet/linalg/solve.h"

numlet_status_t numlet_dsolve(numlet_order_t order, int64_t N, int64_t K, const double *A, int64_t LDA, const double *B,
                              int64_t LDB, double *X, int64_t LDX) {
  matrix_t a, b, x;
  const bool valid = numlet_drivers_operand(&a, order, N, N, A, LDA) &&
                     numlet_drivers_operand(&b, order, N, K, B, LDB) && numlet_drivers_operand(&x, order, N, K, X, LDX);
  return valid ? numlet_drivers_solve(a, b, x) : NUMLET_INVALID_ARGUMENT;
}
