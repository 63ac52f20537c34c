#include "numlet/math/ops/subtract.h"

#define ELEMENTWISE_NAME subtract
#define ELEMENTWISE_ARITY 2
#define ELEMENTWISE_VECTOR(x, y) ((x) - (y))
#include "numlet/base/elementwise/define.h"
