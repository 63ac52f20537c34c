#include "numlet/math/ops/divide.h"

#define BINARY_ROUTINE "divide"
#define BINARY_FLOAT64 numlet_matrix_ddivide
#define BINARY_FLOAT32 numlet_matrix_sdivide
#include "numlet/base/binary/binding.h"
