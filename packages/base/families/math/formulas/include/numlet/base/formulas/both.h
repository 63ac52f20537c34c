// Compiles the header FORMULA_KERNEL for float64 and then for float32, on every back end. No guard.
#include "numlet/base/traverse/vreal.h"

#ifndef TYPED
// The name of a function's build for one precision and back end, and the choice among those builds.
#define TYPED(name) NUMLET_JOIN(NUMLET_BY_BITS(name, _for), SIMD())
#define FORMULA_PICK(name, bits) ((bits) == 64 ? NUMLET_PICK(name##64_for) : NUMLET_PICK(name##32_for))
#endif

#define NUMLET_BITS 64
#define NUMLET_KERNEL FORMULA_KERNEL
#include "numlet/base/native/each_backend.h"
#undef NUMLET_BITS

#define NUMLET_BITS 32
#define NUMLET_KERNEL FORMULA_KERNEL
#include "numlet/base/native/each_backend.h"
#undef NUMLET_BITS

#undef FORMULA_KERNEL
