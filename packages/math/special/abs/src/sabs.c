#include "numlet/math/special/abs.h"

#define NUMLET_BITS 32
#define UNARY_NAME sabs
#define UNARY_VECTOR vf32_abs
#define UNARY_SCALAR fabsf
#include "numlet/base/unary/template.h"
