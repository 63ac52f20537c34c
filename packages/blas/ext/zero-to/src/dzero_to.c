#include "numlet/blas/ext/zero_to.h"

#define NUMLET_BITS 64
#define ZERO_TO_NAME dzero_to
#include "numlet/blas/ext/zero_to/template.h"
