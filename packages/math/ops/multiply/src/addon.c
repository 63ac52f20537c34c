#include "numlet/math/ops/multiply.h"

#define BINARY_ROUTINE "multiply"
#define BINARY_FLOAT64 numlet_matrix_dmultiply
#define BINARY_FLOAT32 numlet_matrix_smultiply
#include "numlet/base/binary/binding.h"
