// Z = X to the power Y, within 2 ulp. The special cases are JavaScript's: unlike in C, 1 to the power NaN, and 1 or -1
// to an infinite power, are NaN. The arguments are as in add.h, for numlet_strided_dpow, numlet_strided_dpow_ndarray
// and numlet_matrix_dpow, and the same with s for floats.
#ifndef NUMLET_MATH_SPECIAL_POW_H
#define NUMLET_MATH_SPECIAL_POW_H

#include "numlet/base/elementary.h"

#endif
