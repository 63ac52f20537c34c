// Defines the addon of the operation named UNARY_ROUTINE, from its matrix kernels UNARY_FLOAT64 and UNARY_FLOAT32.
#include "numlet/base/elementwise/binding.h"

ELEMENTWISE_ADDON(UNARY_ROUTINE, 1, UNARY_FLOAT64, UNARY_FLOAT32)
