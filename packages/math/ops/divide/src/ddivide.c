#include "numlet/math/ops/divide.h"

#define NUMLET_BITS 64
#define BINARY_NAME ddivide
#define BINARY_OPERATOR /
#include "numlet/base/binary/template.h"
