#include "numlet/math/ops/multiply.h"

#define ELEMENTWISE_NAME multiply
#define ELEMENTWISE_ARITY 2
#define ELEMENTWISE_VECTOR(x, y) ((x) * (y))
#include "numlet/base/elementwise/define.h"
