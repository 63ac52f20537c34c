#include "numlet/stats/moving/pcorr.h"

#define MOVING_STATISTIC MOVING_PCORR
#define NUMLET_KERNEL "numlet/base/moving/comoments.h"
#include "numlet/base/moving/template.h"

bool numlet_stats_moving_pcorr(int64_t N, int64_t window, int64_t minCount, const double *X, int64_t strideX,
                               const double *Y, int64_t strideY, double *Out, int64_t strideOut) {
  return numlet_stats_moving_pcorr_ndarray(1, N, window, minCount, X, 0, strideX, numlet_start(N, strideX), Y, 0,
                                           strideY, numlet_start(N, strideY), Out, 0, strideOut,
                                           numlet_start(N, strideOut));
}

bool numlet_stats_moving_pcorr_ndarray(int64_t M, int64_t N, int64_t window, int64_t minCount, const double *X,
                                       int64_t strideX1, int64_t strideX2, int64_t offsetX, const double *Y,
                                       int64_t strideY1, int64_t strideY2, int64_t offsetY, double *Out,
                                       int64_t strideOut1, int64_t strideOut2, int64_t offsetOut) {
  const moving_input_t x = {X + offsetX, strideX1, strideX2}, y = {Y + offsetY, strideY1, strideY2};
  const moving_output_t out = {Out + offsetOut, strideOut1, strideOut2};
  return moving(M, N, window, minCount, 0, x, y, out);
}
