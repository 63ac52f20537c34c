// Names for a kernel that is written once for float64 and float32. Each follows NUMLET_BITS, 64 or 32, as that stands
// where the name is used, so one source can hold both precisions.
#ifndef NUMLET_BASE_TRAVERSE_VREAL_H
#define NUMLET_BASE_TRAVERSE_VREAL_H

// Joins two names, either of which may be a macro.
#define NUMLET_JOIN(a, b) NUMLET_JOIN_(a, b)
#define NUMLET_JOIN_(a, b) a##b

// vf64 or vf32, followed by `suffix`.
#define NUMLET_BY_BITS(prefix, suffix) NUMLET_BY_BITS_(prefix, NUMLET_BITS, suffix)
#define NUMLET_BY_BITS_(prefix, bits, suffix) NUMLET_BY_BITS__(prefix, bits, suffix)
#define NUMLET_BY_BITS__(prefix, bits, suffix) prefix##bits##suffix

typedef double numlet_float64_t;
typedef float numlet_float32_t;

#define NUMLET_REAL NUMLET_BY_BITS(numlet_float, _t)
#define REAL_LANES NUMLET_BY_BITS(F, _LANES)
#define vreal NUMLET_BY_BITS(vf, )
#define vint NUMLET_BY_BITS(vi, )
#define vuint NUMLET_BY_BITS(vu, )
#define vreal_fma NUMLET_BY_BITS(vf, _fma)
#define vreal_min NUMLET_BY_BITS(vf, _min)
#define vreal_max NUMLET_BY_BITS(vf, _max)
#define vreal_transpose NUMLET_BY_BITS(vf, _transpose)
#define vreal_load NUMLET_BY_BITS(vf, _load)
#define vreal_store NUMLET_BY_BITS(vf, _store)
#define vreal_splat NUMLET_BY_BITS(vf, _splat)
#define vreal_select NUMLET_BY_BITS(vf, _select)
#define vreal_abs NUMLET_BY_BITS(vf, _abs)
#define vreal_sqrt NUMLET_BY_BITS(vf, _sqrt)

#endif
