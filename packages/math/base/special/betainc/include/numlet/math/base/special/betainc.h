#ifndef NUMLET_MATH_BASE_SPECIAL_BETAINC_H
#define NUMLET_MATH_BASE_SPECIAL_BETAINC_H

#include "numlet/base/special/linkage.h"

// The incomplete beta function: the integral of t^(a - 1) (1 - t)^(b - 1) from 0 to x, over B(a, b).
NUMLET_EXTERN double numlet_base_betainc(double x, double a, double b, bool regularized, bool upper);

#endif
