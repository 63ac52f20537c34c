#ifndef NUMLET_STATS_MOVING_MAX_H
#define NUMLET_STATS_MOVING_MAX_H

#include "numlet/base/native.h"

#ifdef __cplusplus
extern "C" {
#endif

// Writes the maximum of positions i - window + 1 to i to element i of Out, or NaN if fewer than minCount values
// there are not NaN. Out must not overlap X.
// Returns false if window < 1, or if memory ran out, which may leave Out partly written.
bool numlet_stats_moving_max(int64_t N, int64_t window, int64_t minCount, const double *X, int64_t strideX, double *Out,
                             int64_t strideOut);

// The same along each row of M by N matrices.
bool numlet_stats_moving_max_ndarray(int64_t M, int64_t N, int64_t window, int64_t minCount, const double *X,
                                     int64_t strideX1, int64_t strideX2, int64_t offsetX, double *Out,
                                     int64_t strideOut1, int64_t strideOut2, int64_t offsetOut);

#ifdef __cplusplus
}
#endif

#endif
