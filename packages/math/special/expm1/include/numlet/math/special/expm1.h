// Writes e^x - 1 for each element of X to Y, within 2 ulp. The arguments are as in sqrt.h, for numlet_strided_dexpm1,
// numlet_strided_dexpm1_ndarray and numlet_matrix_dexpm1, and the same with s for floats.
#ifndef NUMLET_MATH_SPECIAL_EXPM1_H
#define NUMLET_MATH_SPECIAL_EXPM1_H

#include "numlet/base/elementary.h"

#endif
