#define NUMLET_BITS 64
#define CUSUM_NAME numlet_scan_dsums
#include "numlet/base/cusum/template.h"
