#include "numlet/math/special/sqrt.h"
#include "numlet/base/elementwise/binding.h"

ELEMENTWISE_ADDON("sqrt", 1, numlet_matrix_dsqrt, numlet_matrix_ssqrt)
