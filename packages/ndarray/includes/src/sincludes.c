#include "numlet/ndarray/includes.h"

#define NUMLET_BITS 32
#define INCLUDES_NAME sincludes
#include "numlet/ndarray/includes/template.h"
