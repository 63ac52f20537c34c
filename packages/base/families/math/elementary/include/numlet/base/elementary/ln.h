// ln x within 1 ulp, for each precision and back end: x = 2^k (1 + f) with 1 + f between sqrt(1/2) and sqrt(2), and
// ln(1 + f) = 2 atanh(s) for s = f / (2 + f). That is rearranged as f - f^2 / 2 + a small rest, so that the rounding of
// s touches only the rest.
#include "numlet/base/elementary/exp_ln_coefficients.h"
#include "numlet/base/elementary/floats.h"

// The logarithm of a positive normal x, less `excess` times ln 2.
NUMLET_INLINE vreal TYPED(ln_normal)(const vreal x, const vreal excess) {
  const vreal one = CONSTANT(1);
  const vuint exponent = ((vuint)x + ((vuint)one - (vuint)CONSTANT(0.70710678118654752))) >> BY_BITS(FRACTION_BITS);
  const vreal f = (vreal)((vuint)x + (vuint)one - (exponent << BY_BITS(FRACTION_BITS))) - one;
  const vreal k =
      (vreal)(exponent + (vuint)CONSTANT(BY_BITS(SHIFTER))) - CONSTANT(BY_BITS(SHIFTER) + BY_BITS(BIAS)) - excess;
  const vreal s = f / (CONSTANT(2) + f), square = s * s, half = CONSTANT(0.5) * f * f;
  const vreal series = vreal_fma(square, POLYNOMIAL(square, BY_BITS(LN_POLYNOMIAL)), half);
  const vreal rest = vreal_fma(s, series, k * CONSTANT(BY_BITS(LN2_LOW)));
  return vreal_fma(k, CONSTANT(BY_BITS(LN2_HIGH)), f - (half - rest));
}

// It gives ordinary lanes the same bits.
static __attribute__((noinline, unused)) vreal TYPED(ln_anywhere)(const vreal x) {
  const vint tiny = x < BY_BITS(LEAST_NORMAL);
  vreal result = TYPED(ln_normal)(vreal_select(tiny, x * (NUMLET_REAL)0x1p60, x),
                                  vreal_select(tiny, vreal_splat(60), vreal_splat(0)));
  result = vreal_select(x < INFINITY, result, x);
  result = vreal_select(x == 0, vreal_splat(-INFINITY), result);
  return vreal_select(x < 0, vreal_splat(NAN), result);
}

NUMLET_INLINE vreal TYPED(ln)(const vreal x) {
  const vint ordinary = (x >= CONSTANT(BY_BITS(LEAST_NORMAL))) & (x < CONSTANT(INFINITY));
  return __builtin_expect(vmask_any(~ordinary), false) ? TYPED(ln_anywhere)(x) : TYPED(ln_normal)(x, vreal_splat(0));
}
