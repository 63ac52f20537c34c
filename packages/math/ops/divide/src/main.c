#include "numlet/math/ops/divide.h"

#define ELEMENTWISE_NAME divide
#define ELEMENTWISE_ARITY 2
#define ELEMENTWISE_VECTOR(x, y) ((x) / (y))
#include "numlet/base/elementwise/define.h"
