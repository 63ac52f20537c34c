// Writes 1 / (1 + e^-x) for each element of X to Y, within 2 ulp. The arguments are as in sqrt.h, for
// numlet_strided_dexpit, numlet_strided_dexpit_ndarray and numlet_matrix_dexpit, and the same with s for floats.
#ifndef NUMLET_MATH_SPECIAL_EXPIT_H
#define NUMLET_MATH_SPECIAL_EXPIT_H

#include "numlet/base/elementary.h"

#endif
