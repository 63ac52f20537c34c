// The error function, its complement and its inverse, on the intervals of base/special's erf.ts. A part of special.h.

#define ROOT_HALF 0.70710678118654752

// From here on the Gaussian is 0, whatever its factor.
#define GAUSSIAN_LIMIT 60

// value 2^k in two steps, as 2^k itself may be out of range. It gives ordinary lanes the same bits.
NOT_INLINED vf64 SIMD(scaled_anywhere)(const vf64 value, const vf64 power) {
  const vf64 k = vf64_min(CONSTANT(2000), vf64_max(CONSTANT(-2000), power)), shifter = CONSTANT(SHIFTER_64);
  const vf64 half = k * CONSTANT(0.5) + shifter, rest = k - (half - shifter) + shifter;
  return value * TYPED(power_of_two)(half) * TYPED(power_of_two)(rest);
}

// factor e^(c x^2) / 2^shift, for c = -1 or -1/2, x from 0 to GAUSSIAN_LIMIT, and a factor from 2^-20 to 1. The head of
// x has an exact square, so the exponent is not rounded.
NUMLET_INLINE vf64 SIMD(times_gaussian)(const vf64 factor, const vf64 c, const vf64 x, const vf64 shift) {
  const vf64 head = TYPED(leading)(x, 26);
  vf64 shifted, rest;
  const vf64 high = TYPED(expm1_reduced)(c * head * head, c * (x - head) * (x + head), &shifted, &rest);
  const vf64 value = vf64_fma(factor, high + rest, factor), k = shifted - CONSTANT(SHIFTER_64) - shift;
  if (RARELY(TYPED(magnitude)(k) > CONSTANT(1000))) return SIMD(scaled_anywhere)(value, k);
  return value * TYPED(power_of_two)(shifted - shift);
}

// e^(x^2) erfc(x), for x from 0 to GAUSSIAN_LIMIT.
NUMLET_INLINE vf64 SIMD(erfcx)(const vf64 x) {
  const vf64 value = RATIONAL(x, ERFCX_NEAR);
  const vi64 is_far = x >= CONSTANT(4);
  if (!vmask_any(is_far)) return value;
  const vf64 inverse = CONSTANT(1) / x, t = inverse * inverse;
  return vf64_select(is_far, POLYNOMIAL(t, ERFCX_FAR_P) / (POLYNOMIAL(t, ERFCX_FAR_Q) * x), value);
}

NUMLET_INLINE vf64 SIMD(erfc_positive)(const vf64 x) {
  return SIMD(times_gaussian)(SIMD(erfcx)(x), CONSTANT(-1), x, (vf64){0});
}

NOT_INLINED vf64 SIMD(erfc)(const vf64 x) {
  const vf64 tail = SIMD(erfc_positive)(vf64_min(CONSTANT(GAUSSIAN_LIMIT), TYPED(magnitude)(x)));
  return TYPED(by_top_bit)((vu64)x, CONSTANT(2) - tail, tail);
}

// 1 - erfc(x) cancels near 0, where an odd polynomial serves. From 6 on, erfc is lost beside 1.
NOT_INLINED vf64 SIMD(erf)(const vf64 x) {
  const vf64 size = vf64_min(CONSTANT(6), TYPED(magnitude)(x)), one = CONSTANT(1);
  const vf64 near_zero = size * POLYNOMIAL(size * size, ERF_P);
  return TYPED(signed_as)(vf64_select(size < one, near_zero, one - SIMD(erfc_positive)(size)), x);
}

// The z with Phi(-z) = tail, for a tail of at most 0.075.
NUMLET_INLINE vf64 SIMD(tail_deviate)(const vf64 tail) {
  const vf64 s = vf64_sqrt(-TYPED(ln)(tail)), z = RATIONAL(s - CONSTANT(1.6), DEVIATE_NEAR);
  const vi64 is_far = s >= CONSTANT(5);
  if (!RARELY(is_far)) return z;
  return vf64_select(is_far, vf64_select(s < CONSTANT(INFINITY), RATIONAL(s - CONSTANT(5), DEVIATE_FAR), s), z);
}

// `scale` times the z with Phi(z) = (1 + w) / 2. The caller gives tail = (1 - |w|) / 2, which it may know better.
NUMLET_INLINE vf64 SIMD(deviate)(const vf64 w, const vf64 tail, const vf64 scale) {
  const vf64 t = vf64_fma(CONSTANT(-0.25) * w, w, CONSTANT(0.180625));
  const vf64 central = w * (CONSTANT(0.5) * scale * RATIONAL(t, DEVIATE_CENTRE));
  const vi64 in_tail = TYPED(magnitude)(w) > CONSTANT(0.85);
  if (!vmask_any(in_tail)) return central;
  return vf64_select(in_tail, scale * TYPED(signed_as)(SIMD(tail_deviate)(tail), w), central);
}

NOT_INLINED vf64 SIMD(erfinv)(const vf64 x) {
  return SIMD(deviate)(x, CONSTANT(0.5) * (CONSTANT(1) - TYPED(magnitude)(x)), CONSTANT(ROOT_HALF));
}
