#define NUMLET_BITS 32
#define GEMM_NAME numlet_matrix_sproduct
#include "numlet/base/gemm/template.h"

void numlet_matrix_sgram(int64_t N, int64_t P, const float *Z, int64_t strideZ1, int64_t strideZ2, float *C) {
  const matrix_t z = {(float *)Z, strideZ1, strideZ2};
  if (P > 0) multiply(&(product_t){P, P, N, 1, 0, transposed(z), z, {C, P, 1}, 0});
}
