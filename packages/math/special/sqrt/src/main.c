#include "numlet/math/special/sqrt.h"

#define ELEMENTWISE_NAME sqrt
#define ELEMENTWISE_ARITY 1
#define ELEMENTWISE_VECTOR(x) vreal_sqrt(x)
#include "numlet/base/elementwise/define.h"
