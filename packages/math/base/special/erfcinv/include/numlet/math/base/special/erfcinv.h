#ifndef NUMLET_MATH_BASE_SPECIAL_ERFCINV_H
#define NUMLET_MATH_BASE_SPECIAL_ERFCINV_H

#include "numlet/base/special/linkage.h"

// The inverse of the complementary error function.
NUMLET_EXTERN double numlet_base_erfcinv(double x);

#endif
