#ifndef NUMLET_MATH_BASE_SPECIAL_MAXABS_H
#define NUMLET_MATH_BASE_SPECIAL_MAXABS_H

#include "numlet/base/special/linkage.h"

// The greater of two absolute values.
NUMLET_EXTERN double numlet_base_maxabs(double x, double y);

#endif
