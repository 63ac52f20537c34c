// Writes the complementary error function of each element of X to Y. The arguments are as in sqrt.h, for
// numlet_strided_derfc, numlet_strided_derfc_ndarray and numlet_matrix_derfc, and the same with s for floats.
#ifndef NUMLET_MATH_SPECIAL_ERFC_H
#define NUMLET_MATH_SPECIAL_ERFC_H

#include "numlet/base/elementary.h"

#endif
