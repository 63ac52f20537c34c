#ifndef NUMLET_MATH_BASE_SPECIAL_GAMMAINC_H
#define NUMLET_MATH_BASE_SPECIAL_GAMMAINC_H

#include "numlet/base/special/linkage.h"

// The incomplete gamma function: the integral of t^(a - 1) e^-t from 0 to x, over Γ(a).
NUMLET_EXTERN double numlet_base_gammainc(double x, double a, bool regularized, bool upper);

#endif
