// The special functions, for each back end. They work in float64, as their fits are those of base/special.
// In this order, as each uses those before it.
// clang-format off
#include "numlet/base/elementary/exp.h"
#include "numlet/base/elementary/ln.h"
#include "numlet/base/elementary/bits.h"
#include "numlet/base/elementary/exponentials.h"
#include "numlet/base/elementary/logarithms.h"
#include "numlet/base/elementary/special_coefficients.h"
// clang-format on

// A long function is compiled once, and not again for each loop and each precision.
#define NOT_INLINED static __attribute__((noinline, unused))

#define RARELY(mask) __builtin_expect(vmask_any(mask), false)

// A fit of special_coefficients.h that is a quotient.
#define RATIONAL(t, name) (POLYNOMIAL(t, name##_P) / POLYNOMIAL(t, name##_Q))

#include "numlet/base/elementary/erf.h"
#include "numlet/base/elementary/gammaln.h"
#include "numlet/base/elementary/normal.h"

// The first half of the lanes, or the second.
NUMLET_INLINE vf64 SIMD(widened)(const vf32 x, const int half) {
  float lanes[F32_LANES];
  vf32_store(lanes, 1, x);
  return vf64_load(lanes + half * F64_LANES, 1);
}

NUMLET_INLINE vf32 SIMD(narrowed)(const vf64 first, const vf64 second) {
  float lanes[F32_LANES];
  vf64_store(lanes, 1, first);
  vf64_store(lanes + F64_LANES, 1, second);
  return vf32_load(lanes, 1);
}
