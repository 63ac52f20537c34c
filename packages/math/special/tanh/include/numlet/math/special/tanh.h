// Writes the hyperbolic tangent of each element of X to Y, within 2 ulp. The arguments are as in sqrt.h, for
// numlet_strided_dtanh, numlet_strided_dtanh_ndarray and numlet_matrix_dtanh, and the same with s for floats.
#ifndef NUMLET_MATH_SPECIAL_TANH_H
#define NUMLET_MATH_SPECIAL_TANH_H

#include "numlet/base/elementary.h"

#endif
