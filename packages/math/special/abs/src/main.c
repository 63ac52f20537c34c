#include "numlet/math/special/abs.h"

#define ELEMENTWISE_NAME abs
#define ELEMENTWISE_ARITY 1
#define ELEMENTWISE_VECTOR(x) vreal_abs(x)
#include "numlet/base/elementwise/define.h"
