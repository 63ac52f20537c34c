#include "numlet/stats/moving/variance.h"

#define MOVING_STATISTIC MOVING_VARIANCE
#define NUMLET_KERNEL "numlet/base/moving/moments.h"
#include "numlet/base/moving/template.h"

bool numlet_stats_moving_variance(int64_t N, int64_t window, int64_t minCount, double correction, const double *X,
                                  int64_t strideX, double *Out, int64_t strideOut) {
  return numlet_stats_moving_variance_ndarray(1, N, window, minCount, correction, X, 0, strideX,
                                              numlet_start(N, strideX), Out, 0, strideOut, numlet_start(N, strideOut));
}

bool numlet_stats_moving_variance_ndarray(int64_t M, int64_t N, int64_t window, int64_t minCount, double correction,
                                          const double *X, int64_t strideX1, int64_t strideX2, int64_t offsetX,
                                          double *Out, int64_t strideOut1, int64_t strideOut2, int64_t offsetOut) {
  const moving_input_t x = {X + offsetX, strideX1, strideX2};
  const moving_output_t out = {Out + offsetOut, strideOut1, strideOut2};
  return moving(M, N, window, minCount, correction, x, x, out);
}
