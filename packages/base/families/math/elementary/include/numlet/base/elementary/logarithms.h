// ln(1 + x), and the logarithms to the bases 2 and 10, for each precision and back end.
// It comes after bits.h, and ln.h.
#include "numlet/base/elementary/coefficients.h"

// ln(1 + x) = ln(sum) + error / sum, where the error is that of rounding the sum.
NUMLET_INLINE vreal TYPED(log1p)(const vreal x) {
  const vreal one = CONSTANT(1), sum = one + x, correction = (x - (sum - one)) / sum;
  return TYPED(signed_as)(TYPED(ln)(sum) + TYPED(only_if)(correction == correction, correction), x);
}

NUMLET_INLINE vint TYPED(is_positive_normal)(const vreal x) {
  return (x >= CONSTANT(BY_BITS(LEAST_NORMAL))) & (x < CONSTANT(INFINITY));
}

// Gives f and k for a positive x = 2^k (1 + f), with 1 + f between sqrt(1/2) and sqrt(2). Unless `unusual`, x is
// normal.
NUMLET_INLINE vreal TYPED(split)(vreal x, const bool unusual, vreal *k) {
  vreal offset = CONSTANT(BY_BITS(SHIFTER) + BY_BITS(BIAS));
  if (__builtin_expect(unusual, false)) {
    const vint tiny = x < CONSTANT(BY_BITS(LEAST_NORMAL));
    x = vreal_select(tiny, x * CONSTANT(0x1p60), x);
    offset += TYPED(only_if)(tiny, CONSTANT(60));
  }
  const vuint one = (vuint)CONSTANT(1);
  const vuint exponent = ((vuint)x + (one - (vuint)CONSTANT(0.70710678118654752))) >> BY_BITS(FRACTION_BITS);
  *k = (vreal)(exponent + (vuint)CONSTANT(BY_BITS(SHIFTER))) - offset;
  return (vreal)((vuint)x + one - (exponent << BY_BITS(FRACTION_BITS))) - (vreal)one;
}

// Mends a logarithm where x is not positive and finite. There it is the same to every base.
static __attribute__((noinline, unused)) vreal TYPED(log_mended)(const vreal x, const vreal result) {
  const vreal special = vreal_select(x == 0, CONSTANT(-INFINITY), vreal_select(x < 0, CONSTANT(NAN), x));
  return vreal_select((x > 0) & (x < CONSTANT(INFINITY)), result, special);
}

// k log 2 + ln(1 + f) log e, to the base 10 or else 2. ln(1 + f) is as in ln.h, but is kept in two parts, so that the
// large one's product is exact. A result that the format holds, such as that for 1000, then comes out exactly.
NUMLET_INLINE vreal TYPED(log_to_base)(const vreal x, const bool decimal) {
  const bool unusual = vmask_any(~TYPED(is_positive_normal)(x));
  vreal k;
  const vreal f = TYPED(split)(x, unusual, &k);
  const vreal s = f / (CONSTANT(2) + f), square = s * s, half = CONSTANT(0.5) * f * f;
  const vreal series = vreal_fma(square, POLYNOMIAL(square, BY_BITS(LN_POLYNOMIAL)), half);
  const vreal high = TYPED(leading)(f - half, BY_BITS(HALF_DIGITS)), low = vreal_fma(s, series, f - high - half);
  vreal result;
  if (decimal) {
    const vreal small = vreal_fma(high, CONSTANT(BY_BITS(LOG10_E_LOW)), k * CONSTANT(BY_BITS(LOG10_2_LOW)));
    const vreal rest = vreal_fma(low, CONSTANT(BY_BITS(LOG10_E)), small);
    result = vreal_fma(k, CONSTANT(BY_BITS(LOG10_2_HIGH)), vreal_fma(high, CONSTANT(BY_BITS(LOG10_E_HIGH)), rest));
  } else {
    const vreal rest = vreal_fma(low, CONSTANT(BY_BITS(LOG2_E)), high * CONSTANT(BY_BITS(LOG2_E_LOW)));
    result = k + vreal_fma(high, CONSTANT(BY_BITS(LOG2_E_HIGH)), rest);
  }
  return __builtin_expect(unusual, false) ? TYPED(log_mended)(x, result) : result;
}
