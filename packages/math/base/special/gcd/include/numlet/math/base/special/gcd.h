#ifndef NUMLET_MATH_BASE_SPECIAL_GCD_H
#define NUMLET_MATH_BASE_SPECIAL_GCD_H

#include "numlet/base/special/linkage.h"

// The greatest common divisor of two integers.
NUMLET_EXTERN double numlet_base_gcd(double a, double b);

#endif
