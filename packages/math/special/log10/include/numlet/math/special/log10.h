// Writes the base-10 logarithm of each element of X to Y, within 2 ulp. The arguments are as in sqrt.h, for
// numlet_strided_dlog10, numlet_strided_dlog10_ndarray and numlet_matrix_dlog10, and the same with s for floats.
#ifndef NUMLET_MATH_SPECIAL_LOG10_H
#define NUMLET_MATH_SPECIAL_LOG10_H

#include "numlet/base/elementary.h"

#endif
