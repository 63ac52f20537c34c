#define NUMLET_BITS 64
#define REDUCE_NAME numlet_rows_dtotals
#include "numlet/base/reduce_sum/template.h"
