#ifndef NUMLET_MATH_BASE_SPECIAL_GAMMALN_H
#define NUMLET_MATH_BASE_SPECIAL_GAMMALN_H

#include "numlet/base/special/linkage.h"

// The natural logarithm of the absolute value of the gamma function.
NUMLET_EXTERN double numlet_base_gammaln(double x);

#endif
