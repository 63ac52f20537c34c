// x^y = e^(y ln |x|), with the sign and the special cases of ECMAScript's `**`, for each precision and back end.
// The exponential multiplies the logarithm's relative error by up to 745, so the logarithm needs 11 more bits than the
// result. Float32 gets them from float64, and float64 from parts so short that their products are exact.
#include "numlet/base/elementary/coefficients.h"

#if NUMLET_BITS == 64
// ln x to 2^-63, as 26 digits and `low`. It is k ln 2 + 2 atanh(s) + 2 atanh(d), where s is the first 15 digits of
// f / (2 + f), which makes s^3 exact, and the tiny d is what the addition formula leaves.
NUMLET_INLINE vf64 TYPED(ln_extended)(const vf64 x, const bool unusual, vf64 *low) {
  vf64 k;
  const vf64 f = TYPED(split)(x, unusual, &k), f_high = TYPED(leading)(f, HALF_DIGITS_64), divisor = CONSTANT(2) + f;
  const vf64 s = TYPED(leading)(f / divisor, 15), square = s * s, cube = square * s, twice = s + s;
  const vf64 d = vf64_fma(-s, f - f_high, vf64_fma(-s, f_high, f - twice)) / vf64_fma(-s, f, divisor);
  const vf64 of_d = vf64_fma(d, vf64_fma(d * d, CONSTANT(2.0 / 3), CONSTANT(2)), k * CONSTANT(LN2_LOW_64));
  const vf64 series = vf64_fma(square, POLYNOMIAL(square, POW_POLYNOMIAL_64), CONSTANT(TWO_THIRDS_LOW_64));
  const vf64 whole = k * CONSTANT(LN2_HIGH_64), third = cube * CONSTANT(TWO_THIRDS_HIGH_64);
  const vf64 rest = vf64_fma(cube, series, of_d);
  const vf64 high = TYPED(leading)(whole + twice + third + rest, HALF_DIGITS_64);
  *low = whole - high + twice + third + rest;
  return high;
}

// y ln x, as an exact product and a small `extra`. `rough` gets it to a few digits, even where the parts overflow.
NUMLET_INLINE vf64 TYPED(pow_exponent)(const vf64 x, const vf64 y, const bool unusual, vf64 *extra, vf64 *rough) {
  vf64 low;
  const vf64 high = TYPED(ln_extended)(x, unusual, &low), y_high = TYPED(leading)(y, HALF_DIGITS_64);
  *extra = vf64_fma(y - y_high, high, y * low);
  *rough = y * high;
  return y_high * high;
}
#else
NUMLET_INLINE vf32 TYPED(pow_exponent)(const vf32 x, const vf32 y, const bool unusual, vf32 *extra, vf32 *rough) {
  typedef double wide __attribute__((vector_size(2 * VECTOR_BYTES)));
  vf32 k;
  const wide f = __builtin_convertvector(TYPED(split)(x, unusual, &k), wide), s = f / (2 + f), square = s * s;
  const double c[] = {POW_POLYNOMIAL_32};
  const wide series = 2 + square * (2.0 / 3) + square * square * (c[0] + square * (c[1] + square * c[2]));
  const wide ln = __builtin_convertvector(k, wide) * (LN2_HIGH_64 + LN2_LOW_64) + s * series;
  const wide product = __builtin_convertvector(y, wide) * ln;
  *rough = __builtin_convertvector(product, vf32);
  *extra = __builtin_convertvector(product - __builtin_convertvector(*rough, wide), vf32);
  return *rough;
}
#endif

// x^y for an x that is not negative, but NaN for 0^0, Infinity^0 and NaN^0.
NUMLET_INLINE vreal TYPED(pow_magnitude)(const vreal x, const vreal y) {
  const bool unusual = vmask_any(~TYPED(is_positive_normal)(x));
  vreal extra, rough, product = TYPED(pow_exponent)(x, y, unusual, &extra, &rough);
  if (__builtin_expect(unusual, false)) {
    const vint special = ~((x > 0) & (x < CONSTANT(INFINITY)));
    rough = vreal_select(special, y * vreal_select(x == 0, CONSTANT(-INFINITY), x), rough);
  }
  const bool extreme = vmask_any(~(TYPED(magnitude)(rough) < CONSTANT(BY_BITS(EXP_ORDINARY))));
  if (__builtin_expect(extreme, false)) {
    const vreal limit = CONSTANT(BY_BITS(EXP_LIMIT));
    const vint within = TYPED(magnitude)(rough) < limit;
    product = vreal_select(within, product, vreal_min(limit, vreal_max(-limit, rough)));
    extra = TYPED(only_if)(within, extra);
  }
  // Only the last sum rounds by much, so a power that the format holds, such as 10^2, comes out exactly.
  vreal shifted, rest;
  const vreal high = TYPED(expm1_reduced)(product, extra, &shifted, &rest), one = CONSTANT(1), sum = one + high;
  vreal reduced = sum + (one - sum + high + rest);
  if (__builtin_expect(extreme, false)) {
    // 2^k itself may be out of range, so half of it comes first.
    const vreal shifter = CONSTANT(BY_BITS(SHIFTER)), half = vreal_fma(shifted - shifter, CONSTANT(0.5), shifter);
    reduced *= TYPED(power_of_two)(half);
    shifted -= half - shifter;
  }
  return reduced * TYPED(power_of_two)(shifted);
}

NUMLET_INLINE vint TYPED(is_integer)(const vreal size) {
  // From here on every number is an integer, so adding it rounds a smaller one.
  const vreal whole = CONSTANT(1ull << BY_BITS(FRACTION_BITS)), capped = vreal_min(whole, size);
  return capped + whole - whole == capped;
}

// Too long to have a copy in each loop.
static __attribute__((noinline, unused)) vreal TYPED(pow_anywhere)(const vreal x, const vreal y) {
  vreal result = TYPED(pow_magnitude)(TYPED(magnitude)(x), y);
  if (vmask_any(~(x > 0))) {
    const vreal size = TYPED(magnitude)(y);
    const vint integer = TYPED(is_integer)(size), odd = integer & ~TYPED(is_integer)(size * CONSTANT(0.5));
    result = TYPED(signed_as)(result, TYPED(only_if)(odd, x));
    result = vreal_select((x < 0) & (x > CONSTANT(-INFINITY)) & ~integer, CONSTANT(NAN), result);
  }
  return vreal_select(y == 0, CONSTANT(1), vreal_select(y == CONSTANT(2), x * x, result));
}

// Squares are by far the most common powers.
NUMLET_INLINE vreal TYPED(pow)(const vreal x, const vreal y) {
  return vmask_any(y != CONSTANT(2)) ? TYPED(pow_anywhere)(x, y) : x * x;
}
