// e^x - 1, tanh x and 1 / (1 + e^-x), for each precision and back end. It comes after bits.h and exp.h.
#include "numlet/base/elementary/coefficients.h"

// Beyond this, 1 is lost beside e^x, and e^-x beside 1.
#define SATURATED 45

// For x + extra = k ln 2 + r, gives e^r - 1 as an exact part and a small `rest`. `shifted` gets k + SHIFTER. The
// polynomial has one more term than that of exp, as its error must be small beside r.
NUMLET_INLINE vreal TYPED(expm1_reduced)(const vreal x, const vreal extra, vreal *shifted, vreal *rest) {
  const vreal shifter = CONSTANT(BY_BITS(SHIFTER));
  *shifted = vreal_fma(x, CONSTANT(BY_BITS(LOG2_E)), shifter);
  const vreal k = *shifted - shifter;
  const vreal high = vreal_fma(k, CONSTANT(-BY_BITS(LN2_HIGH)), x);
  const vreal low = vreal_fma(k, CONSTANT(-BY_BITS(LN2_LOW)), extra), r = high + low;
  *rest = vreal_fma(r * r, POLYNOMIAL(r, BY_BITS(EXPM1_POLYNOMIAL)), low);
  return high;
}

// (2^k - 1) + 2^k (e^r - 1), from the largest term: the sums that cancel are then exact.
NUMLET_INLINE vreal TYPED(expm1)(const vreal x) {
  vreal shifted, rest;
  const vreal high = TYPED(expm1_reduced)(vreal_max(CONSTANT(-SATURATED), x), (vreal){0}, &shifted, &rest);
  const vreal scale = TYPED(power_of_two)(shifted);
  const vreal result = TYPED(signed_as)(vreal_fma(scale, rest, vreal_fma(scale, high, scale - CONSTANT(1))), x);
  const vint huge = x > CONSTANT(BY_BITS(EXP_ORDINARY));
  return __builtin_expect(vmask_any(huge), false) ? vreal_select(huge, TYPED(exp_anywhere)(x), result) : result;
}

// 1 - 2 / (e^2x + 1), which cancels near 0. An odd polynomial serves there.
NUMLET_INLINE vreal TYPED(tanh)(const vreal x) {
  const vreal size = vreal_min(CONSTANT(SATURATED / 2), TYPED(magnitude)(x)), square = size * size, one = CONSTANT(1);
  vreal shifted;
  const vreal reduced = TYPED(exp_reduced)(size + size, &shifted);
  const vreal elsewhere = one - CONSTANT(2) / vreal_fma(reduced, TYPED(power_of_two)(shifted), one);
  const vreal near_zero = vreal_fma(size * square, POLYNOMIAL(square, BY_BITS(TANH_POLYNOMIAL)), size);
  return TYPED(signed_as)(vreal_select(size < CONSTANT(TANH_REACH), near_zero, elsewhere), x);
}

// The exponential is of -|x|, so it cannot overflow. As a difference, the result takes only a share of the errors of
// the sum and the quotient.
NUMLET_INLINE vreal TYPED(expit)(const vreal x) {
  const vreal one = CONSTANT(1), small = TYPED(exp)((vreal)((vuint)x | (vuint)CONSTANT(-0.0)));
  const vreal numerator = TYPED(by_top_bit)((vuint)x, small, one);
  return vreal_fma(-numerator, small / (one + small), numerator);
}
