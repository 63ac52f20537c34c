// What numlet_strided_dquantile and numlet_strided_dnanquantile share.
#ifndef NUMLET_STATS_QUANTILE_CALL_H
#define NUMLET_STATS_QUANTILE_CALL_H

#include "numlet/stats/quantile.h"

numlet_status_t numlet_quantile_call(bool skip_nan, int64_t N, const double *X, int64_t strideX, int64_t K,
                                     const double *P, numlet_quantile_method_t method, double *Out);

#endif
