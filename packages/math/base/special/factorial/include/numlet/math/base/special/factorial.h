#ifndef NUMLET_MATH_BASE_SPECIAL_FACTORIAL_H
#define NUMLET_MATH_BASE_SPECIAL_FACTORIAL_H

#include "numlet/base/special/linkage.h"

// The factorial, or Γ(x + 1) for a number that is no integer.
NUMLET_EXTERN double numlet_base_factorial(double x);

#endif
