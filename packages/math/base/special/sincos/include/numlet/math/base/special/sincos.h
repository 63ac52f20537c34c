#ifndef NUMLET_MATH_BASE_SPECIAL_SINCOS_H
#define NUMLET_MATH_BASE_SPECIAL_SINCOS_H

#include "numlet/base/special/linkage.h"

// The sine and the cosine of an angle in radians.
NUMLET_EXTERN void numlet_base_sincos(double x, double *sine, double *cosine);

#endif
