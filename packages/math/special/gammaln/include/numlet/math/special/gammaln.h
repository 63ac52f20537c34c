// Writes the logarithm of the absolute value of the gamma function of each element of X to Y. The arguments are as in
// sqrt.h, for numlet_strided_dgammaln, numlet_strided_dgammaln_ndarray and numlet_matrix_dgammaln, and the same with s
// for floats.
#ifndef NUMLET_MATH_SPECIAL_GAMMALN_H
#define NUMLET_MATH_SPECIAL_GAMMALN_H

#include "numlet/base/elementary.h"

#endif
