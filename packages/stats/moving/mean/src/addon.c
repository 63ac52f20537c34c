#include "numlet/stats/moving/mean.h"

#define MOVING_NAME "movingMean"
#define MOVING_CALL numlet_stats_moving_mean_ndarray(M, N, window, minCount, MOVING_LINES(x), MOVING_LINES(out))
#include "numlet/base/moving/binding.h"
