#include "numlet/math/ops/subtract.h"

#define BINARY_ROUTINE "subtract"
#define BINARY_FLOAT64 numlet_matrix_dsubtract
#define BINARY_FLOAT32 numlet_matrix_ssubtract
#include "numlet/base/binary/binding.h"
