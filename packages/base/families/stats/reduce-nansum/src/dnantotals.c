#define NUMLET_BITS 64
#define REDUCE_NAME numlet_rows_dnantotals
#include "numlet/base/reduce_nansum/template.h"
