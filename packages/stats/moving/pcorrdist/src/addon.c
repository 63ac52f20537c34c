#include "numlet/stats/moving/pcorrdist.h"

#define MOVING_NAME "movingPcorrdist"
#define MOVING_CALL \
  numlet_stats_moving_pcorrdist_ndarray(M, N, window, minCount, MOVING_LINES(x), MOVING_LINES(y), MOVING_LINES(out))
#include "numlet/base/moving/binding.h"
