// vreal.h and the type real_t, for a source with one precision. Define NUMLET_BITS as 64 or 32 first.
#ifndef NUMLET_BASE_TRAVERSE_REAL_H
#define NUMLET_BASE_TRAVERSE_REAL_H

#include "numlet/base/traverse/vreal.h"

#if NUMLET_BITS != 64 && NUMLET_BITS != 32
#error "NUMLET_BITS must be 64 or 32"
#endif

typedef NUMLET_REAL real_t;

#endif
