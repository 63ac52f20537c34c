// The normal distribution, with the limits of normal.ts in base/distributions: a sigma of 0 puts all the probability at
// mu, and one below 0 gives NaN. A part of special.h, after erf.h.

#define INVERSE_ROOT_2PI 0.3989422804014327

// The lanes where sigma is no scale, or where a sum may have overflowed.
NUMLET_INLINE vi64 SIMD(is_unusual)(const vf64 sigma, const vf64 sum) {
  return ~((sigma > (vf64){0}) & (TYPED(magnitude)(sum) < CONSTANT(INFINITY)));
}

// At a sigma of 0 it is infinite, and positive from mu on. It gives ordinary lanes the same bits.
NOT_INLINED vf64 SIMD(standardized_anywhere)(const vf64 x, const vf64 mu, const vf64 sigma) {
  const vf64 infinity = CONSTANT(INFINITY), nan = CONSTANT(NAN), zero = {0};
  const vf64 scale = vf64_select(TYPED(magnitude)(x - mu) < infinity, CONSTANT(1), CONSTANT(0.5));
  const vf64 step = vf64_select(x >= mu, infinity, vf64_select(x < mu, -infinity, nan));
  return vf64_select(sigma > zero, (scale * x - scale * mu) / (scale * sigma), vf64_select(sigma == zero, step, nan));
}

// (x - mu) / sigma.
NUMLET_INLINE vf64 SIMD(standardized)(const vf64 x, const vf64 mu, const vf64 sigma) {
  return RARELY(SIMD(is_unusual)(sigma, x - mu)) ? SIMD(standardized_anywhere)(x, mu, sigma) : (x - mu) / sigma;
}

// The power of two in sigma joins that of the exponential, so neither leaves the range unless the result does.
NOT_INLINED vf64 SIMD(normal_pdf)(const vf64 x, const vf64 mu, const vf64 sigma) {
  const vf64 z = SIMD(standardized)(x, mu, sigma), size = vf64_min(CONSTANT(GAUSSIAN_LIMIT), TYPED(magnitude)(z));
  const bool unusual = vmask_any(~TYPED(is_positive_normal)(sigma));
  vf64 shift;
  const vf64 fraction = CONSTANT(1) + TYPED(split)(sigma, unusual, &shift);
  const vf64 density = SIMD(times_gaussian)(CONSTANT(INVERSE_ROOT_2PI) / fraction, CONSTANT(-0.5), size, shift);
  if (__builtin_expect(!unusual, true)) return density;
  const vf64 infinity = CONSTANT(INFINITY), zero = {0};
  const vf64 limit = TYPED(only_if)((sigma == zero) & (x == mu), infinity);
  return vf64_select(((sigma == zero) | (sigma == infinity)) & (z == z), limit, density);
}

// It squares z itself, as z / sqrt 2 has been rounded.
NOT_INLINED vf64 SIMD(normal_cdf)(const vf64 x, const vf64 mu, const vf64 sigma) {
  const vf64 z = SIMD(standardized)(x, mu, sigma), size = vf64_min(CONSTANT(GAUSSIAN_LIMIT), TYPED(magnitude)(z));
  const vf64 factor = CONSTANT(0.5) * SIMD(erfcx)(size * CONSTANT(ROOT_HALF));
  const vf64 tail = SIMD(times_gaussian)(factor, CONSTANT(-0.5), size, (vf64){0});
  return TYPED(by_top_bit)((vu64)z, tail, CONSTANT(1) - tail);
}

// `side` is 1 if p is the probability below the result, and -1 if it is that above.
NOT_INLINED vf64 SIMD(normal_inverse)(const vf64 p, const vf64 mu, const vf64 sigma, const vf64 side) {
  const vf64 one = CONSTANT(1), z = SIMD(deviate)(p + p - one, vf64_min(p, one - p), side), x = mu + sigma * z;
  if (!RARELY(SIMD(is_unusual)(sigma, x))) return x;
  // The product may overflow where the sum does not.
  const vf64 half = CONSTANT(0.5), halved = half * mu + sigma * (half * z), zero = {0};
  const vf64 spread = vf64_select(TYPED(magnitude)(x) < CONSTANT(INFINITY), x, halved + halved);
  return vf64_select(sigma > zero, spread, vf64_select((sigma == zero) & (z == z), mu, CONSTANT(NAN)));
}

NUMLET_INLINE vf64 SIMD(normal_quantile)(const vf64 p, const vf64 mu, const vf64 sigma) {
  return SIMD(normal_inverse)(p, mu, sigma, CONSTANT(1));
}

NUMLET_INLINE vf64 SIMD(normal_upper_quantile)(const vf64 p, const vf64 mu, const vf64 sigma) {
  return SIMD(normal_inverse)(p, mu, sigma, CONSTANT(-1));
}
