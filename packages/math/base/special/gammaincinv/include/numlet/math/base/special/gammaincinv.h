#ifndef NUMLET_MATH_BASE_SPECIAL_GAMMAINCINV_H
#define NUMLET_MATH_BASE_SPECIAL_GAMMAINCINV_H

#include "numlet/base/special/linkage.h"

// The inverse of the regularised incomplete gamma function: the x at which it is p.
NUMLET_EXTERN double numlet_base_gammaincinv(double p, double a, bool upper);

#endif
