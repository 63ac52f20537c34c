#include "numlet/math/ops/add.h"

#define NUMLET_BITS 64
#define BINARY_NAME dadd
#define BINARY_OPERATOR +
#include "numlet/base/binary/template.h"
