#include "numlet/stats/moving/variance.h"

#define MOVING_NAME "movingVariance"
#define MOVING_CALL \
  numlet_stats_moving_variance_ndarray(M, N, window, minCount, correction, MOVING_LINES(x), MOVING_LINES(out))
#include "numlet/base/moving/binding.h"
