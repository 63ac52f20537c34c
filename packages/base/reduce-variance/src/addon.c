#include "numlet/base/reduce_variance.h"
#include "numlet/base/reduce/binding.h"

NUMLET_REDUCE_ADDON(numlet_rows_dvariances, numlet_rows_svariances, 5)
