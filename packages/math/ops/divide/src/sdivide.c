#include "numlet/math/ops/divide.h"

#define NUMLET_BITS 32
#define BINARY_NAME sdivide
#define BINARY_OPERATOR /
#include "numlet/base/binary/template.h"
