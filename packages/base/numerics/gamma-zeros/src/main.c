// The method of zeros.ts in base/special, in doubled precision. Gamma(x) is its integral up to 64, to 1e-34. By DLMF
// 8.7.1 that is a series over e^(64 - x ln 64), which is another, and next to a zero the two are nearly equal.
#include "numlet/base/gamma_zeros.h"

#define TERMS 350

// The sum of two doubles, of which the second is within the rounding of the first.
typedef double pair_t __attribute__((vector_size(16)));

// Knuth's TwoSum.
static __attribute__((noinline)) pair_t sum_of(const double a, const double b) {
  const double sum = a + b, added = sum - a;
  return (pair_t){sum, (a - (sum - added)) + (b - added)};
}

static __attribute__((noinline)) pair_t plus(const pair_t a, const pair_t b) {
  const pair_t sum = sum_of(a[0], b[0]);
  return sum_of(sum[0], sum[1] + (a[1] + b[1]));
}

// By Dekker's splitting.
static __attribute__((noinline)) pair_t times(const pair_t a, const pair_t b) {
  const pair_t both = {a[0], b[0]}, big = 134217729 * both, high = big - (big - both), low = both - high;
  const double product = a[0] * b[0];
  const double error = high[0] * high[1] - product + high[0] * low[1] + low[0] * high[1] + low[0] * low[1];
  return sum_of(product, error + (a[0] * b[1] + a[1] * b[0]));
}

// The sum over k of w^k / ((z + 1) ... (z + k)), as a numerator, and a denominator in `below`. Each factor is taken
// over 64, which keeps the two in range.
static __attribute__((noinline)) pair_t series(const pair_t w, const double z, pair_t *below) {
  pair_t above = *below = (pair_t){1, 0};
  for (int n = TERMS; n > 0; n--) {
    *below = times(*below, sum_of(z, n) / 64);
    above = plus(*below, times(above, w / 64));
  }
  return above;
}

double numlet_gammaln_near_zero(const double x) {
  const pair_t end = {64, 0}, ln2 = {0x1.62e42fefa39efp-1, 0x1.abc9e3b39803fp-56}, z = {x, 0};
  pair_t below_integral, below_power;
  const pair_t integral = series(end, x, &below_integral);
  const pair_t power = series(plus(end, times(times(z, (pair_t){-6, 0}), ln2)), 0, &below_power);
  const pair_t above = times(integral, below_power), below = times(times(below_integral, z), power);
  const pair_t alike = (above[0] < 0) == (below[0] < 0) ? below : -below;
  // |Gamma(x)| = 1 + t.
  const double t = plus(above, -alike)[0] / alike[0];
  return t * (1 - t * (1.0 / 2 - t * (1.0 / 3 - t * (1.0 / 4 - t / 5))));
}
