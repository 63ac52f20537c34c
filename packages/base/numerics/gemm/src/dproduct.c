#define NUMLET_BITS 64
#define GEMM_NAME numlet_matrix_dproduct
#include "numlet/base/gemm/template.h"

void numlet_matrix_dgram(int64_t N, int64_t P, const double *Z, double beta, double *C) {
  const matrix_t z = {(double *)Z, P, 1};
  if (P > 0) multiply(&(product_t){P, P, N, 1, beta, transposed(z), z, {C, P, 1}, 0});
}
