#ifndef NUMLET_MATH_BASE_SPECIAL_DEG2RAD_H
#define NUMLET_MATH_BASE_SPECIAL_DEG2RAD_H

#include "numlet/base/special/linkage.h"

// Converts an angle from degrees to radians.
NUMLET_EXTERN double numlet_base_deg2rad(double x);

#endif
