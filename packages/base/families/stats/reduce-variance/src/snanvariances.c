#define NUMLET_BITS 32
#define REDUCE_NAME numlet_rows_snanvariances
#include "numlet/base/reduce_variance/nan_template.h"
