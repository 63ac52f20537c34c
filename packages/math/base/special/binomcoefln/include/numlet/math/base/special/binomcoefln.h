#ifndef NUMLET_MATH_BASE_SPECIAL_BINOMCOEFLN_H
#define NUMLET_MATH_BASE_SPECIAL_BINOMCOEFLN_H

#include "numlet/base/special/linkage.h"

// The natural logarithm of the absolute value of the binomial coefficient.
NUMLET_EXTERN double numlet_base_binomcoefln(double n, double k);

#endif
