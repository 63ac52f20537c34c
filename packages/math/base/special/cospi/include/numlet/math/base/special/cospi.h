#ifndef NUMLET_MATH_BASE_SPECIAL_COSPI_H
#define NUMLET_MATH_BASE_SPECIAL_COSPI_H

#include "numlet/base/special/linkage.h"

// The cosine of π times a number.
NUMLET_EXTERN double numlet_base_cospi(double x);

#endif
