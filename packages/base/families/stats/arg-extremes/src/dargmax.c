#define NUMLET_BITS 64
#define ARGMAX_NAME numlet_dargmax
#include "numlet/base/arg_extremes/template.h"
