#include "numlet/math/special/abs.h"

#define UNARY_ROUTINE "abs"
#define UNARY_FLOAT64 numlet_matrix_dabs
#define UNARY_FLOAT32 numlet_matrix_sabs
#include "numlet/base/unary/binding.h"
