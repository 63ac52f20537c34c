#ifndef NUMLET_STATS_NANQUANTILE_H
#define NUMLET_STATS_NANQUANTILE_H

#include "numlet/stats/quantile.h"

#ifdef __cplusplus
extern "C" {
#endif

// As numlet_strided_dquantile, of the elements that are not NaN.
numlet_status_t numlet_strided_dnanquantile(int64_t N, const double *X, int64_t strideX, int64_t K, const double *P,
                                            numlet_quantile_method_t method, double *Out);

#ifdef __cplusplus
}
#endif

#endif
