#include "numlet/math/ops/add.h"
#include "numlet/base/elementwise/binding.h"

ELEMENTWISE_ADDON("add", 2, numlet_matrix_dadd, numlet_matrix_sadd)
