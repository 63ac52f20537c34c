#include "numlet/math/ops/subtract.h"
#include "numlet/base/elementwise/binding.h"

ELEMENTWISE_ADDON("subtract", 2, numlet_matrix_dsubtract, numlet_matrix_ssubtract)
