#ifndef NUMLET_MATH_BASE_SPECIAL_BETA_H
#define NUMLET_MATH_BASE_SPECIAL_BETA_H

#include "numlet/base/special/linkage.h"

// The beta function, Γ(a) Γ(b) / Γ(a + b).
NUMLET_EXTERN double numlet_base_beta(double a, double b);

#endif
