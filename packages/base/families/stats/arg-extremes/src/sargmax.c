#define NUMLET_BITS 32
#define ARGMAX_NAME numlet_sargmax
#include "numlet/base/arg_extremes/template.h"
