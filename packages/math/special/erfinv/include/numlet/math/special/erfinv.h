// Writes the inverse of the error function of each element of X to Y. The arguments are as in sqrt.h, for
// numlet_strided_derfinv, numlet_strided_derfinv_ndarray and numlet_matrix_derfinv, and the same with s for floats.
#ifndef NUMLET_MATH_SPECIAL_ERFINV_H
#define NUMLET_MATH_SPECIAL_ERFINV_H

#include "numlet/base/elementary.h"

#endif
