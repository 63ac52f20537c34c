// Writes e to the power of each element of X to Y, within 1 ulp. The arguments are as in sqrt.h, for
// numlet_strided_dexp, numlet_strided_dexp_ndarray and numlet_matrix_dexp, and the same with s for floats.
#ifndef NUMLET_MATH_SPECIAL_EXP_H
#define NUMLET_MATH_SPECIAL_EXP_H

#include "numlet/base/elementary.h"

#endif
