#ifndef NUMLET_MATH_BASE_SPECIAL_ERFCX_H
#define NUMLET_MATH_BASE_SPECIAL_ERFCX_H

#include "numlet/base/special/linkage.h"

// The scaled complementary error function, exp(x²) erfc(x).
NUMLET_EXTERN double numlet_base_erfcx(double x);

#endif
