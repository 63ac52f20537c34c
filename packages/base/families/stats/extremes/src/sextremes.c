#define NUMLET_BITS 32
#define REDUCE_NAME numlet_rows_sextremes
#include "numlet/base/extremes/template.h"
