// Writes the cosine of each element of X to Y, within 2 ulp. The arguments are as in sqrt.h, for numlet_strided_dcos,
// numlet_strided_dcos_ndarray and numlet_matrix_dcos, and the same with s for floats.
#ifndef NUMLET_MATH_SPECIAL_COS_H
#define NUMLET_MATH_SPECIAL_COS_H

#include "numlet/base/elementary.h"

#endif
