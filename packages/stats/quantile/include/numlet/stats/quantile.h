#ifndef NUMLET_STATS_QUANTILE_H
#define NUMLET_STATS_QUANTILE_H

#include "numlet/base/native.h"
#include "numlet/base/status.h"

#ifdef __cplusplus
extern "C" {
#endif

// What is taken between two values, with NumPy's meanings.
typedef enum {
  NUMLET_QUANTILE_LINEAR = 0,
  NUMLET_QUANTILE_LOWER = 1,
  NUMLET_QUANTILE_HIGHER = 2,
  NUMLET_QUANTILE_NEAREST = 3,
  NUMLET_QUANTILE_MIDPOINT = 4
} numlet_quantile_method_t;

// Writes to Out the quantiles of N elements of X at the K probabilities P, each from 0 to 1. They are NaN if N is 0 or
// X has a NaN. Out may overlap X or P.
numlet_status_t numlet_strided_dquantile(int64_t N, const double *X, int64_t strideX, int64_t K, const double *P,
                                         numlet_quantile_method_t method, double *Out);

#ifdef __cplusplus
}
#endif

#endif
