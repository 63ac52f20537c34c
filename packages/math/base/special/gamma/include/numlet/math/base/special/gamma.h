#ifndef NUMLET_MATH_BASE_SPECIAL_GAMMA_H
#define NUMLET_MATH_BASE_SPECIAL_GAMMA_H

#include "numlet/base/special/linkage.h"

// The gamma function.
NUMLET_EXTERN double numlet_base_gamma(double x);

#endif
