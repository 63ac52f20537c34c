// sin x and cos x, for each precision and back end: |x| = k pi / 2 + r with |r| <= pi / 4, and then a polynomial for
// the sine or the cosine of r. `turns` is 0 for the sine and 1 for the cosine, which is the sine a quarter turn on.
#include "numlet/base/elementary/coefficients.h"
#include "numlet/base/elementary/quadrant.h"

// Up to here, the products of k and the first two parts of pi / 2 are exact.
#define SINE_ORDINARY_64 1.6e6
#define SINE_ORDINARY_32 6400.0f
// An r below this fraction of x has lost too many digits to cancellation.
#define SINE_CANCELLED_64 0x1p-60
#define SINE_CANCELLED_32 0x1p-20f

// r, rounded once, by Cody and Waite's method. `quadrant` gets k in its low bits, and `hard` the lanes where this
// fails.
NUMLET_INLINE vreal TYPED(reduce_angle)(const vreal size, vuint *quadrant, vint *hard) {
  const vreal shifter = CONSTANT(BY_BITS(SHIFTER)), second = CONSTANT(-BY_BITS(HALF_PI_SECOND));
  const vreal shifted = vreal_fma(size, CONSTANT(BY_BITS(TWO_OVER_PI)), shifter), k = shifted - shifter;
  const vreal exact = vreal_fma(k, CONSTANT(-BY_BITS(HALF_PI_FIRST)), size);
  const vreal rounded = vreal_fma(k, second, exact), error = vreal_fma(k, second, exact - rounded);
  const vreal r = rounded + vreal_fma(k, CONSTANT(-BY_BITS(HALF_PI_THIRD)), error);
  *quadrant = (vuint)shifted;
  *hard = (size > CONSTANT(BY_BITS(SINE_ORDINARY))) | (TYPED(magnitude)(r) < k * CONSTANT(BY_BITS(SINE_CANCELLED)));
  return r;
}

NUMLET_INLINE vreal TYPED(sine_reduced)(const vreal x, const vreal r, vuint quadrant, const unsigned turns) {
  quadrant += turns;
  const vreal square = r * r;
  const vreal sine = vreal_fma(r * square, POLYNOMIAL(square, BY_BITS(SIN_POLYNOMIAL)), r);
  const vreal series = vreal_fma(square, POLYNOMIAL(square, BY_BITS(COS_POLYNOMIAL)), CONSTANT(-0.5));
  const vreal cosine = vreal_fma(square, series, CONSTANT(1));
  const vuint sign = (quadrant >> 1 << (NUMLET_BITS - 1)) ^ (turns ? (vuint){0} : TYPED(sign_bit)(x));
  return (vreal)((vuint)TYPED(by_top_bit)(quadrant << (NUMLET_BITS - 1), cosine, sine) ^ sign);
}

// It gives ordinary lanes the same bits.
static __attribute__((noinline, unused)) vreal TYPED(sine_anywhere)(const vreal x, const unsigned turns) {
  const vreal size = TYPED(magnitude)(x);
  vuint quadrant;
  vint hard;
  vreal r = TYPED(reduce_angle)(size, &quadrant, &hard);
#if NUMLET_BITS == 64
#pragma GCC unroll 1
  for (int lane = 0; lane < F64_LANES; lane++) {
    if (!hard[lane]) continue;
    unsigned k = 0;
    r[lane] = size[lane] < INFINITY ? numlet_reduce_angle(size[lane], &k) : NAN;
    quadrant[lane] = k;
  }
  return TYPED(sine_reduced)(x, r, quadrant, turns);
#else
  // In float64 most of these lanes are ordinary.
  float lanes[F32_LANES];
  vf32_store(lanes, 1, x);
  for (float *half = lanes; half < lanes + F32_LANES; half += F64_LANES) {
    vf64_store(half, 1, SIMD(sine_anywhere64_for)(vf64_load(half, 1), turns));
  }
  return vf32_select(hard, vf32_load(lanes, 1), TYPED(sine_reduced)(x, r, quadrant, turns));
#endif
}

NUMLET_INLINE vreal TYPED(sine)(const vreal x, const unsigned turns) {
  vuint quadrant;
  vint hard;
  const vreal r = TYPED(reduce_angle)(TYPED(magnitude)(x), &quadrant, &hard);
  if (__builtin_expect(vmask_any(hard), false)) return TYPED(sine_anywhere)(x, turns);
  return TYPED(sine_reduced)(x, r, quadrant, turns);
}
