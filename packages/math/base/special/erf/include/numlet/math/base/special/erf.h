#ifndef NUMLET_MATH_BASE_SPECIAL_ERF_H
#define NUMLET_MATH_BASE_SPECIAL_ERF_H

#include "numlet/base/special/linkage.h"

// The error function.
NUMLET_EXTERN double numlet_base_erf(double x);

#endif
