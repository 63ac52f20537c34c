#include "numlet/stats/moving/covariance.h"

#define MOVING_NAME "movingCovariance"
#define MOVING_CALL                                                                                            \
  numlet_stats_moving_covariance_ndarray(M, N, window, minCount, correction, MOVING_LINES(x), MOVING_LINES(y), \
                                         MOVING_LINES(out))
#include "numlet/base/moving/binding.h"
