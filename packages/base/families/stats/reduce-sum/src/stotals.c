#define NUMLET_BITS 32
#define REDUCE_NAME numlet_rows_stotals
#include "numlet/base/reduce_sum/template.h"
