#ifndef NUMLET_MATH_BASE_SPECIAL_BETALN_H
#define NUMLET_MATH_BASE_SPECIAL_BETALN_H

#include "numlet/base/special/linkage.h"

// The natural logarithm of the beta function.
NUMLET_EXTERN double numlet_base_betaln(double a, double b);

#endif
