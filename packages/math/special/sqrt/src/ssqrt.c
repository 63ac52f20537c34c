#include "numlet/math/special/sqrt.h"

#define NUMLET_BITS 32
#define UNARY_NAME ssqrt
#define UNARY_VECTOR vf32_sqrt
#define UNARY_SCALAR sqrtf
#include "numlet/base/unary/template.h"
