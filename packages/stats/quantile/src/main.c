#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "numlet/base/order.h"
#include "numlet/stats/quantile/call.h"

// So many results need no allocation.
#define LOCAL 32

static const numlet_order_method_t METHODS[] = {
    [NUMLET_QUANTILE_LINEAR] = NUMLET_ORDER_LINEAR,     [NUMLET_QUANTILE_LOWER] = NUMLET_ORDER_LOWER,
    [NUMLET_QUANTILE_HIGHER] = NUMLET_ORDER_HIGHER,     [NUMLET_QUANTILE_NEAREST] = NUMLET_ORDER_NEAREST,
    [NUMLET_QUANTILE_MIDPOINT] = NUMLET_ORDER_MIDPOINT,
};

numlet_status_t numlet_quantile_call(bool skip_nan, int64_t N, const double *X, int64_t strideX, int64_t K,
                                     const double *P, numlet_quantile_method_t method, double *Out) {
  if (N < 0 || K < 0 || (N > 0 && !X) || (K > 0 && (!P || !Out))) return NUMLET_INVALID_ARGUMENT;
  if ((unsigned)method >= sizeof METHODS / sizeof *METHODS) return NUMLET_INVALID_ARGUMENT;
  for (int64_t k = 0; k < K; k++) {
    if (!(P[k] >= 0 && P[k] <= 1)) return NUMLET_INVALID_ARGUMENT;
  }
  if (N == 0 || K == 0) {
    for (int64_t k = 0; k < K; k++) Out[k] = NAN;
    return NUMLET_OK;
  }
  // The kernel reads X and P again after its first result, and Out may be either.
  double local[LOCAL], *results = K <= LOCAL ? local : malloc((size_t)K * sizeof *results);
  const bool done = results && numlet_order_quantiles(1, N, X + numlet_start(N, strideX), 0, strideX, K, P,
                                                      METHODS[method], skip_nan, results, 0, 1);
  if (done) memcpy(Out, results, (size_t)K * sizeof *results);
  if (results != local) free(results);
  return done ? NUMLET_OK : NUMLET_NO_MEMORY;
}

numlet_status_t numlet_strided_dquantile(int64_t N, const double *X, int64_t strideX, int64_t K, const double *P,
                                         numlet_quantile_method_t method, double *Out) {
  return numlet_quantile_call(false, N, X, strideX, K, P, method, Out);
}
