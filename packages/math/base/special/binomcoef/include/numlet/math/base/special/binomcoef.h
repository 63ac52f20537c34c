#ifndef NUMLET_MATH_BASE_SPECIAL_BINOMCOEF_H
#define NUMLET_MATH_BASE_SPECIAL_BINOMCOEF_H

#include "numlet/base/special/linkage.h"

// The binomial coefficient: the number of ways to choose k of n things.
NUMLET_EXTERN double numlet_base_binomcoef(double n, double k);

#endif
