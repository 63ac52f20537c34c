#include "numlet/math/special/abs.h"

#define NUMLET_BITS 64
#define UNARY_NAME dabs
#define UNARY_VECTOR vf64_abs
#define UNARY_SCALAR fabs
#include "numlet/base/unary/template.h"
