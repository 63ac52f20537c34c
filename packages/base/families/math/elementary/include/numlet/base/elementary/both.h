// Compiles the header ELEMENTARY_KERNEL for float64 and then for float32, on every back end. No guard.
#define NUMLET_FUSES

#define NUMLET_BITS 64
#define NUMLET_KERNEL ELEMENTARY_KERNEL
#include "numlet/base/native/each_backend.h"
#undef NUMLET_BITS

#define NUMLET_BITS 32
#define NUMLET_KERNEL ELEMENTARY_KERNEL
#include "numlet/base/native/each_backend.h"
#undef NUMLET_BITS

#undef ELEMENTARY_KERNEL
