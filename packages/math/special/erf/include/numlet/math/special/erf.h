// Writes the error function of each element of X to Y. The arguments are as in sqrt.h, for numlet_strided_derf,
// numlet_strided_derf_ndarray and numlet_matrix_derf, and the same with s for floats.
#ifndef NUMLET_MATH_SPECIAL_ERF_H
#define NUMLET_MATH_SPECIAL_ERF_H

#include "numlet/base/elementary.h"

#endif
