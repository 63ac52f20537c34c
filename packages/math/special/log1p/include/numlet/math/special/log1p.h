// Writes ln(1 + x) for each element of X to Y, within 2 ulp. The arguments are as in sqrt.h, for numlet_strided_dlog1p,
// numlet_strided_dlog1p_ndarray and numlet_matrix_dlog1p, and the same with s for floats.
#ifndef NUMLET_MATH_SPECIAL_LOG1P_H
#define NUMLET_MATH_SPECIAL_LOG1P_H

#include "numlet/base/elementary.h"

#endif
