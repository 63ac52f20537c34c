#include "numlet/ndarray/includes.h"

#define NUMLET_BITS 64
#define INCLUDES_NAME dincludes
#include "numlet/ndarray/includes/template.h"
