// Writes the natural logarithm of each element of X to Y, within 1 ulp. The arguments are as in sqrt.h, for
// numlet_strided_dln, numlet_strided_dln_ndarray and numlet_matrix_dln, and the same with s for floats.
#ifndef NUMLET_MATH_SPECIAL_LN_H
#define NUMLET_MATH_SPECIAL_LN_H

#include "numlet/base/elementary.h"

#endif
