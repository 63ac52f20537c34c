// e^x within 1 ulp, for each precision and back end: x = k ln 2 + r with |r| <= ln 2 / 2 (Cody and Waite), and a
// polynomial in r whose two large terms are added last.
#include "numlet/base/elementary/exp_ln_coefficients.h"
#include "numlet/base/elementary/floats.h"

// Within the first, 2^k and the result are normal. Beyond the second, the result is 0 or infinite.
#define EXP_ORDINARY_64 707.0
#define EXP_ORDINARY_32 86.0f
#define EXP_LIMIT_64 750.0
#define EXP_LIMIT_32 105.0f

// 2^k, from k + SHIFTER.
NUMLET_INLINE vreal TYPED(power_of_two)(const vreal shifted) {
  return (vreal)(((vuint)shifted << BY_BITS(FRACTION_BITS)) + (vuint)CONSTANT(1));
}

// e^r. `shifted` gets k + SHIFTER.
NUMLET_INLINE vreal TYPED(exp_reduced)(const vreal x, vreal *shifted) {
  const vreal shifter = CONSTANT(BY_BITS(SHIFTER));
  *shifted = vreal_fma(x, CONSTANT(BY_BITS(LOG2_E)), shifter);
  const vreal k = *shifted - shifter;
  const vreal high = vreal_fma(k, CONSTANT(-BY_BITS(LN2_HIGH)), x), low = k * CONSTANT(-BY_BITS(LN2_LOW)),
              r = high + low;
  return CONSTANT(1) + (high + vreal_fma(r * r, POLYNOMIAL(r, BY_BITS(EXP_POLYNOMIAL)), low));
}

// Scales in two steps, as 2^k itself may be out of range. It gives ordinary lanes the same bits.
static __attribute__((noinline, unused)) vreal TYPED(exp_anywhere)(const vreal x) {
  const vreal limit = CONSTANT(BY_BITS(EXP_LIMIT));
  vreal shifted;
  const vreal reduced = TYPED(exp_reduced)(vreal_min(limit, vreal_max(-limit, x)), &shifted);
  const vreal k = shifted - BY_BITS(SHIFTER), half = k * (NUMLET_REAL)0.5 + BY_BITS(SHIFTER);
  const vreal rest = k - (half - BY_BITS(SHIFTER)) + BY_BITS(SHIFTER);
  return reduced * TYPED(power_of_two)(half) * TYPED(power_of_two)(rest);
}

NUMLET_INLINE vreal TYPED(exp)(const vreal x) {
  if (__builtin_expect(vmask_any(vreal_abs(x) > CONSTANT(BY_BITS(EXP_ORDINARY))), false)) return TYPED(exp_anywhere)(x);
  vreal shifted;
  const vreal reduced = TYPED(exp_reduced)(x, &shifted);
  return reduced * TYPED(power_of_two)(shifted);
}
