#include "numlet/base/extremes.h"
#include "numlet/base/reduce/binding.h"

NUMLET_REDUCE_ADDON(numlet_rows_dextremes, numlet_rows_sextremes, 1)
