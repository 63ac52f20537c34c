#include "numlet/math/special/abs.h"
#include "numlet/base/elementwise/binding.h"

ELEMENTWISE_ADDON("abs", 1, numlet_matrix_dabs, numlet_matrix_sabs)
