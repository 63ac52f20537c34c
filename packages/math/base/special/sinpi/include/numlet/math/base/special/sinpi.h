#ifndef NUMLET_MATH_BASE_SPECIAL_SINPI_H
#define NUMLET_MATH_BASE_SPECIAL_SINPI_H

#include "numlet/base/special/linkage.h"

// The sine of π times a number, with no rounding of the product.
NUMLET_EXTERN double numlet_base_sinpi(double x);

#endif
