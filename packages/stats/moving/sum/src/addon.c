#include "numlet/stats/moving/sum.h"

#define MOVING_NAME "movingSum"
#define MOVING_CALL numlet_stats_moving_sum_ndarray(M, N, window, minCount, MOVING_LINES(x), MOVING_LINES(out))
#include "numlet/base/moving/binding.h"
