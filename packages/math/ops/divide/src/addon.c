#include "numlet/math/ops/divide.h"
#include "numlet/base/elementwise/binding.h"

ELEMENTWISE_ADDON("divide", 2, numlet_matrix_ddivide, numlet_matrix_sdivide)
