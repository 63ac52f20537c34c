#include "numlet/stats/moving/min.h"

#define MOVING_NAME "movingMin"
#define MOVING_CALL numlet_stats_moving_min_ndarray(M, N, window, minCount, MOVING_LINES(x), MOVING_LINES(out))
#include "numlet/base/moving/binding.h"
