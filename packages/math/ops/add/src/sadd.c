#include "numlet/math/ops/add.h"

#define NUMLET_BITS 32
#define BINARY_NAME sadd
#define BINARY_OPERATOR +
#include "numlet/base/binary/template.h"
