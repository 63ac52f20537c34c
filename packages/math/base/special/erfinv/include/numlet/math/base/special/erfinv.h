#ifndef NUMLET_MATH_BASE_SPECIAL_ERFINV_H
#define NUMLET_MATH_BASE_SPECIAL_ERFINV_H

#include "numlet/base/special/linkage.h"

// The inverse of the error function.
NUMLET_EXTERN double numlet_base_erfinv(double x);

#endif
