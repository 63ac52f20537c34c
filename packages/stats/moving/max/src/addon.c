#include "numlet/stats/moving/max.h"

#define MOVING_NAME "movingMax"
#define MOVING_CALL numlet_stats_moving_max_ndarray(M, N, window, minCount, MOVING_LINES(x), MOVING_LINES(out))
#include "numlet/base/moving/binding.h"
