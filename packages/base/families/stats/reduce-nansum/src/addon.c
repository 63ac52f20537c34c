#include "numlet/base/reduce/binding.h"
#include "numlet/base/reduce_nansum.h"

NUMLET_REDUCE_ADDON(numlet_rows_dnantotals, numlet_rows_snantotals, 3)
