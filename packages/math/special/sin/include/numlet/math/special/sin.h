// Writes the sine of each element of X to Y, within 2 ulp. The arguments are as in sqrt.h, for numlet_strided_dsin,
// numlet_strided_dsin_ndarray and numlet_matrix_dsin, and the same with s for floats.
#ifndef NUMLET_MATH_SPECIAL_SIN_H
#define NUMLET_MATH_SPECIAL_SIN_H

#include "numlet/base/elementary.h"

#endif
