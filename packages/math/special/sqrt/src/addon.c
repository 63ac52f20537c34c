#include "numlet/math/special/sqrt.h"

#define UNARY_ROUTINE "sqrt"
#define UNARY_FLOAT64 numlet_matrix_dsqrt
#define UNARY_FLOAT32 numlet_matrix_ssqrt
#include "numlet/base/unary/binding.h"
