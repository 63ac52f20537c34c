#include "numlet/math/ops/multiply.h"

#define NUMLET_BITS 32
#define BINARY_NAME smultiply
#define BINARY_OPERATOR *
#include "numlet/base/binary/template.h"
