// Works on the bits of floats, for each precision and back end.
#include "numlet/base/elementary/floats.h"

NUMLET_INLINE vuint TYPED(sign_bit)(const vreal x) { return (vuint)x & (vuint)CONSTANT(-0.0); }

NUMLET_INLINE vreal TYPED(magnitude)(const vreal x) { return (vreal)((vuint)x ^ TYPED(sign_bit)(x)); }

// Makes `value` negative where x is.
NUMLET_INLINE vreal TYPED(signed_as)(const vreal value, const vreal x) {
  return (vreal)((vuint)value | TYPED(sign_bit)(x));
}

// `value` where the mask is set, and 0 elsewhere.
NUMLET_INLINE vreal TYPED(only_if)(const vint mask, const vreal value) { return (vreal)(mask & (vint)value); }

// a in the lanes whose top bit is set, and b in the others.
NUMLET_INLINE vreal TYPED(by_top_bit)(const vuint bits, const vreal a, const vreal b) {
#if VECTOR_BYTES == 32 && NUMLET_BITS == 64
  return _mm256_blendv_pd(b, a, (vreal)bits);
#elif VECTOR_BYTES == 32
  return _mm256_blendv_ps(b, a, (vreal)bits);
#else
  return vreal_select((vint)bits >> (NUMLET_BITS - 1), a, b);
#endif
}

// The first `digits` binary digits of x: few enough that products of such numbers are exact.
NUMLET_INLINE vreal TYPED(leading)(const vreal x, const int digits) {
  const int dropped = BY_BITS(FRACTION_BITS) + 1 - digits;
  return (vreal)((vuint)x >> dropped << dropped);
}
