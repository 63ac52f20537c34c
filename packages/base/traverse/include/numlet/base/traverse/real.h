// Names for a kernel that is written once for float64 and float32. Define NUMLET_BITS as 64 or 32 first.
#ifndef NUMLET_BASE_TRAVERSE_REAL_H
#define NUMLET_BASE_TRAVERSE_REAL_H

#if NUMLET_BITS == 64
typedef double real_t;
#define REAL_LANES F64_LANES
#define vreal vf64
#define vreal_load vf64_load
#define vreal_store vf64_store
#define vreal_splat vf64_splat
#elif NUMLET_BITS == 32
typedef float real_t;
#define REAL_LANES F32_LANES
#define vreal vf32
#define vreal_load vf32_load
#define vreal_store vf32_store
#define vreal_splat vf32_splat
#else
#error "NUMLET_BITS must be 64 or 32"
#endif

// Joins two names, either of which may be a macro.
#define NUMLET_JOIN(a, b) NUMLET_JOIN_(a, b)
#define NUMLET_JOIN_(a, b) a##b

#endif
