#include "numlet/math/ops/add.h"

#define BINARY_ROUTINE "add"
#define BINARY_FLOAT64 numlet_matrix_dadd
#define BINARY_FLOAT32 numlet_matrix_sadd
#include "numlet/base/binary/binding.h"
