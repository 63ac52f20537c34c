#ifndef NUMLET_MATH_BASE_SPECIAL_FACTORIALLN_H
#define NUMLET_MATH_BASE_SPECIAL_FACTORIALLN_H

#include "numlet/base/special/linkage.h"

// The natural logarithm of the absolute value of the factorial.
NUMLET_EXTERN double numlet_base_factorialln(double x);

#endif
