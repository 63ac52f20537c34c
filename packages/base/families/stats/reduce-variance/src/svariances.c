#define NUMLET_BITS 32
#define REDUCE_NAME numlet_rows_svariances
#include "numlet/base/reduce_variance/template.h"
