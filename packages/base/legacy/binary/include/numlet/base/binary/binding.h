// Defines the addon of the operation named BINARY_ROUTINE, from its matrix kernels BINARY_FLOAT64 and BINARY_FLOAT32.
#include "numlet/base/elementwise/binding.h"

ELEMENTWISE_ADDON(BINARY_ROUTINE, 2, BINARY_FLOAT64, BINARY_FLOAT32)
