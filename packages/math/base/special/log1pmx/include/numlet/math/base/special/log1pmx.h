#ifndef NUMLET_MATH_BASE_SPECIAL_LOG1PMX_H
#define NUMLET_MATH_BASE_SPECIAL_LOG1PMX_H

#include "numlet/base/special/linkage.h"

// ln(1 + x) - x, with no cancellation near 0.
NUMLET_EXTERN double numlet_base_log1pmx(double x);

#endif
