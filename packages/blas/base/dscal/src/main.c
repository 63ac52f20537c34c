#include "numlet/blas/base/dscal.h"

#define NUMLET_BITS 64
#define ELEMENTWISE_TYPED dscaled
#define ELEMENTWISE_ARITY 2
#define ELEMENTWISE_VECTOR(x, y) ((x) * (y))
#include "numlet/base/elementwise/template.h"

void numlet_dscal(int64_t N, double alpha, double *X, int64_t strideX) {
  numlet_dscal_ndarray(N, alpha, X, strideX, numlet_start(N, strideX));
}

void numlet_dscal_ndarray(int64_t N, double alpha, double *X, int64_t strideX, int64_t offsetX) {
  if (strideX != 0) numlet_strided_dscaled_ndarray(N, X, strideX, offsetX, &alpha, 0, 0, X, strideX, offsetX);
  for (int64_t i = 0; strideX == 0 && i < N; i++) X[offsetX] *= alpha;
}
