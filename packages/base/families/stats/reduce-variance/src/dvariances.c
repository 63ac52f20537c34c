#define NUMLET_BITS 64
#define REDUCE_NAME numlet_rows_dvariances
#include "numlet/base/reduce_variance/template.h"
