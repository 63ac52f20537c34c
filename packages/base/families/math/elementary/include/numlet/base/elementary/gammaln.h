// ln |Gamma(x)|, by the methods of gamma.ts and reflection.ts in base/special. A part of special.h.
#include "numlet/base/gamma_zeros.h"

#define STIRLING_FROM 10
#define RECURRENCE_TO 34
#define LN_ROOT_2PI 0.9189385332046728

// The coefficients B(2k) / (2k (2k - 1)) of DLMF 5.11.1.
#define STIRLING_SERIES 1.0 / 12, -1.0 / 360, 1.0 / 1260, -1.0 / 1680, 1.0 / 1188, -691.0 / 360360, 1.0 / 156

// For x from 0 to STIRLING_FROM, gives ln Gamma(1 + z), where z is x less a whole number. Gamma(x) is Gamma(1 + z)
// times `product`, or below 1/2 over x.
NUMLET_INLINE vf64 SIMD(gammaln_reduced)(const vf64 x, vf64 *product) {
  const vf64 one = CONSTANT(1), half = CONSTANT(0.5), nearest = x + CONSTANT(SHIFTER_64) - CONSTANT(SHIFTER_64);
  const vf64 z = x - TYPED(only_if)(x >= half, vf64_max(one, nearest - one));
  vf64 factor = x;
  *product = one;
  for (int step = 2; step < STIRLING_FROM; step++) {
    factor -= one;
    *product *= vf64_select(factor > z, factor, one);
  }
  return z * (z - one) * RATIONAL(z + half, LN_GAMMA);
}

// For x >= 0. The three ranges share one logarithm.
NOT_INLINED vf64 SIMD(gammaln_positive)(const vf64 x) {
  const vi64 is_large = x >= CONSTANT(STIRLING_FROM), is_small = x < CONSTANT(0.5);
  vf64 reduced = {0}, product = x;
  if (vmask_any(~is_large)) reduced = SIMD(gammaln_reduced)(vf64_min(CONSTANT(STIRLING_FROM), x), &product);
  const vf64 logarithm = TYPED(ln)(vf64_select(is_large | is_small, x, product));
  const vf64 value = reduced + vf64_select(is_small, -logarithm, logarithm);
  if (!vmask_any(is_large)) return value;
  const vf64 r = CONSTANT(1) / x, rest = vf64_fma(r, POLYNOMIAL(r * r, STIRLING_SERIES), CONSTANT(LN_ROOT_2PI - 0.5));
  return vf64_select(is_large, vf64_fma(x - CONSTANT(0.5), logarithm - CONSTANT(1), rest), value);
}

// For x < 0, at a distance r from the nearest whole number. The recurrence serves among the zeros, as it has smaller
// terms to cancel. Beyond them the reflection formula does, with Gamma(1 + r) Gamma(1 - r) for pi r / sin(pi r).
NOT_INLINED vf64 SIMD(gammaln_negative)(const vf64 x) {
  const vf64 one = CONSTANT(1), all_whole = CONSTANT(0x1p52), infinity = CONSTANT(INFINITY);
  const vf64 r = TYPED(only_if)(-x < all_whole, x + (all_whole - x - all_whole));
  const vi64 is_far = x <= CONSTANT(-RECURRENCE_TO);
  vf64 product = vf64_select(is_far, r * x, r);
  for (vf64 z = vf64_select(is_far, r, x); vmask_any(z < r); z += one) product *= vf64_select(z < r, z, one);
  vf64 value = SIMD(gammaln_positive)(one + r) - TYPED(ln)(TYPED(magnitude)(product));
  if (vmask_any(is_far))
    value = vf64_select(is_far, value + SIMD(gammaln_positive)(one - r) - SIMD(gammaln_positive)(-x), value);
  for (int lane = 0; lane < F64_LANES; lane++) {
    if (fabs(value[lane]) < GAMMALN_CANCELLED) value[lane] = numlet_gammaln_near_zero(x[lane]);
  }
  return vf64_select(r == (vf64){0}, vf64_select(-x < infinity, infinity, x), value);
}

NUMLET_INLINE vf64 SIMD(gammaln)(const vf64 x) {
  const vi64 is_negative = x < (vf64){0};
  const vf64 value = SIMD(gammaln_positive)(TYPED(magnitude)(x));
  if (!RARELY(is_negative)) return value;
  return vf64_select(is_negative, SIMD(gammaln_negative)(vf64_select(is_negative, x, CONSTANT(-0.5))), value);
}
