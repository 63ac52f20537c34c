#define NUMLET_BITS 64
#define REDUCE_NAME numlet_rows_dnanvariances
#include "numlet/base/reduce_variance/nan_template.h"
