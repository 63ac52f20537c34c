// Writes the base-2 logarithm of each element of X to Y, within 2 ulp. The arguments are as in sqrt.h, for
// numlet_strided_dlog2, numlet_strided_dlog2_ndarray and numlet_matrix_dlog2, and the same with s for floats.
#ifndef NUMLET_MATH_SPECIAL_LOG2_H
#define NUMLET_MATH_SPECIAL_LOG2_H

#include "numlet/base/elementary.h"

#endif
