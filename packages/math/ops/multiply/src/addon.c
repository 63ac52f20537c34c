#include "numlet/math/ops/multiply.h"
#include "numlet/base/elementwise/binding.h"

ELEMENTWISE_ADDON("multiply", 2, numlet_matrix_dmultiply, numlet_matrix_smultiply)
