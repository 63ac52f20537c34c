// Compiles the header PIECEWISE_KERNEL for float64 and float32, on every back end. No guard.
#include "numlet/base/traverse/vreal.h"

// A function's name for the precision and the instruction set at hand.
#define TYPED(name) NUMLET_JOIN(NUMLET_BY_BITS(name, ), SIMD(_for))

#define NUMLET_BITS 64
#define NUMLET_KERNEL PIECEWISE_KERNEL
#include "numlet/base/native/each_backend.h"
#undef NUMLET_BITS

#define NUMLET_BITS 32
#define NUMLET_KERNEL PIECEWISE_KERNEL
#include "numlet/base/native/each_backend.h"
#undef NUMLET_BITS

#undef PIECEWISE_KERNEL
