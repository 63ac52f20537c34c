#include "numlet/math/ops/add.h"

#define ELEMENTWISE_NAME add
#define ELEMENTWISE_ARITY 2
#define ELEMENTWISE_VECTOR(x, y) ((x) + (y))
#include "numlet/base/elementwise/define.h"
