#define NUMLET_BITS 32
#define CUSUM_NAME numlet_scan_ssums
#include "numlet/base/cusum/template.h"
