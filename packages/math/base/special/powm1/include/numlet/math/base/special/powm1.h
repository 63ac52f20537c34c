#ifndef NUMLET_MATH_BASE_SPECIAL_POWM1_H
#define NUMLET_MATH_BASE_SPECIAL_POWM1_H

#include "numlet/base/special/linkage.h"

// b to the power x, less 1, with no cancellation where the power is near 1.
NUMLET_EXTERN double numlet_base_powm1(double b, double x);

#endif
