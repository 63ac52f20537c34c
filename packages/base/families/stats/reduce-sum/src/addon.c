#include "numlet/base/reduce_sum.h"
#include "numlet/base/reduce/binding.h"

NUMLET_REDUCE_ADDON(numlet_rows_dtotals, numlet_rows_stotals, 2)
