#ifndef NUMLET_MATH_BASE_SPECIAL_ROUNDN_H
#define NUMLET_MATH_BASE_SPECIAL_ROUNDN_H

#include "numlet/base/special/linkage.h"

// Rounds a number to the nearest multiple of 10 to the power n.
NUMLET_EXTERN double numlet_base_roundn(double x, double n);

#endif
