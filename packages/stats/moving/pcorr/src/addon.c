#include "numlet/stats/moving/pcorr.h"

#define MOVING_NAME "movingPcorr"
#define MOVING_CALL \
  numlet_stats_moving_pcorr_ndarray(M, N, window, minCount, MOVING_LINES(x), MOVING_LINES(y), MOVING_LINES(out))
#include "numlet/base/moving/binding.h"
