#include "numlet/math/special/sqrt.h"

#define NUMLET_BITS 64
#define UNARY_NAME dsqrt
#define UNARY_VECTOR vf64_sqrt
#define UNARY_SCALAR sqrt
#include "numlet/base/unary/template.h"
