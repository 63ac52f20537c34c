#include "numlet/stats/moving/stdev.h"

#define MOVING_NAME "movingStdev"
#define MOVING_CALL \
  numlet_stats_moving_stdev_ndarray(M, N, window, minCount, correction, MOVING_LINES(x), MOVING_LINES(out))
#include "numlet/base/moving/binding.h"
