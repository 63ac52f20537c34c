#include <stdlib.h>

#include "numlet/base/order.h"
#include "numlet/blas/ext/argsort.h"

numlet_status_t numlet_strided_dargsort(int64_t N, const double *X, int64_t strideX, int64_t *Out, int64_t strideOut) {
  if (N == 0) return NUMLET_OK;
  if (N < 0 || N > NUMLET_ORDER_MAX_INDEX || !X || !Out || (N > 1 && strideOut == 0)) return NUMLET_INVALID_ARGUMENT;
  double *positions = (uint64_t)N <= SIZE_MAX / sizeof(double) ? malloc((size_t)N * sizeof(double)) : NULL;
  if (!positions) return NUMLET_NO_MEMORY;
  numlet_order_argsort(1, N, X + numlet_start(N, strideX), 0, strideX, positions);
  Out += numlet_start(N, strideOut);
  for (int64_t i = 0; i < N; i++) Out[i * strideOut] = (int64_t)positions[i];
  free(positions);
  return NUMLET_OK;
}
