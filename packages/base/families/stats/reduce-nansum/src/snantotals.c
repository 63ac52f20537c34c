#define NUMLET_BITS 32
#define REDUCE_NAME numlet_rows_snantotals
#include "numlet/base/reduce_nansum/template.h"
