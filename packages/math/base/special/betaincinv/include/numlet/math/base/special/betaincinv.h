#ifndef NUMLET_MATH_BASE_SPECIAL_BETAINCINV_H
#define NUMLET_MATH_BASE_SPECIAL_BETAINCINV_H

#include "numlet/base/special/linkage.h"

// The inverse of the regularised incomplete beta function: the x at which it is p.
NUMLET_EXTERN double numlet_base_betaincinv(double p, double a, double b, bool upper);

#endif
