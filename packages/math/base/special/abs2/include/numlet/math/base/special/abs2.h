#ifndef NUMLET_MATH_BASE_SPECIAL_ABS2_H
#define NUMLET_MATH_BASE_SPECIAL_ABS2_H

#include "numlet/base/special/linkage.h"

// The square of the absolute value of a number.
NUMLET_EXTERN double numlet_base_abs2(double x);

#endif
