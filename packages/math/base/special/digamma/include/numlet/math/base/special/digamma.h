#ifndef NUMLET_MATH_BASE_SPECIAL_DIGAMMA_H
#define NUMLET_MATH_BASE_SPECIAL_DIGAMMA_H

#include "numlet/base/special/linkage.h"

// The digamma function, which is the derivative of gammaln.
NUMLET_EXTERN double numlet_base_digamma(double x);

#endif
