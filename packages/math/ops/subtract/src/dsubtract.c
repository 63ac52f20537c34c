#include "numlet/math/ops/subtract.h"

#define NUMLET_BITS 64
#define BINARY_NAME dsubtract
#define BINARY_OPERATOR -
#include "numlet/base/binary/template.h"
