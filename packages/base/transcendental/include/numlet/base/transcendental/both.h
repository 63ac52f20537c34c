// Compiles the header TRANSCENDENTAL_KERNEL for float64 and float32, on every back end. No guard.
#define NUMLET_WITH_AVX512
#define NUMLET_FUSES

#define NUMLET_BITS 64
#define NUMLET_KERNEL TRANSCENDENTAL_KERNEL
#include "numlet/base/native/each_backend.h"
#undef NUMLET_BITS

#define NUMLET_BITS 32
#define NUMLET_KERNEL TRANSCENDENTAL_KERNEL
#include "numlet/base/native/each_backend.h"
#undef NUMLET_BITS

#undef TRANSCENDENTAL_KERNEL
