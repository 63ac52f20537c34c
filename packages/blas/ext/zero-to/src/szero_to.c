#include "numlet/blas/ext/zero_to.h"

#define NUMLET_BITS 32
#define ZERO_TO_NAME szero_to
#include "numlet/blas/ext/zero_to/template.h"
