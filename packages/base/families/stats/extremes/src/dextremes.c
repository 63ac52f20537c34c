#define NUMLET_BITS 64
#define REDUCE_NAME numlet_rows_dextremes
#include "numlet/base/extremes/template.h"
