#include "numlet/stats/nanquantile.h"
#include "numlet/stats/quantile/call.h"

numlet_status_t numlet_strided_dnanquantile(int64_t N, const double *X, int64_t strideX, int64_t K, const double *P,
                                            numlet_quantile_method_t method, double *Out) {
  return numlet_quantile_call(true, N, X, strideX, K, P, method, Out);
}
