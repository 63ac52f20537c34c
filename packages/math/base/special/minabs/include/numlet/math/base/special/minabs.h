#ifndef NUMLET_MATH_BASE_SPECIAL_MINABS_H
#define NUMLET_MATH_BASE_SPECIAL_MINABS_H

#include "numlet/base/special/linkage.h"

// The lesser of two absolute values.
NUMLET_EXTERN double numlet_base_minabs(double x, double y);

#endif
