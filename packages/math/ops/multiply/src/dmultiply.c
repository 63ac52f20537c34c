#include "numlet/math/ops/multiply.h"

#define NUMLET_BITS 64
#define BINARY_NAME dmultiply
#define BINARY_OPERATOR *
#include "numlet/base/binary/template.h"
