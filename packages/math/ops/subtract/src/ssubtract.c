#include "numlet/math/ops/subtract.h"

#define NUMLET_BITS 32
#define BINARY_NAME ssubtract
#define BINARY_OPERATOR -
#include "numlet/base/binary/template.h"
