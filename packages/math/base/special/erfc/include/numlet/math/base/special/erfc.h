#ifndef NUMLET_MATH_BASE_SPECIAL_ERFC_H
#define NUMLET_MATH_BASE_SPECIAL_ERFC_H

#include "numlet/base/special/linkage.h"

// The complementary error function, 1 - erf(x).
NUMLET_EXTERN double numlet_base_erfc(double x);

#endif
