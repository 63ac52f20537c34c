// A compensated sum: the rounded total, and what the roundings lost.
#ifndef NUMLET_BASE_SUMS_TOTAL_H
#define NUMLET_BASE_SUMS_TOTAL_H

#include <math.h>

#include "numlet/base/native.h"

// A sum that is not finite is taken again at this scale, where only an infinite term can make it so.
#define NUMLET_SUM_SMALL 0x1p-64

typedef struct {
  double sum, error;
} numlet_total_t;

// Knuth's TwoSum, on scalars or vectors: adds `term` to `sum`, and the addition's exact error to `error`.
#define NUMLET_TWO_SUM(sum, error, term)                                                 \
  do {                                                                                   \
    const __typeof__(sum) term_ = (term), next_ = (sum) + term_, added_ = next_ - (sum); \
    (error) += ((sum) - (next_ - added_)) + (term_ - added_);                            \
    (sum) = next_;                                                                       \
  } while (0)

static inline numlet_total_t numlet_total_of(const numlet_total_t *parts, const int count) {
  numlet_total_t total = parts[0];
  for (int i = 1; i < count; i++) {
    NUMLET_TWO_SUM(total.sum, total.error, parts[i].sum);
    total.error += parts[i].error;
  }
  return total;
}

// The upper 26 bits of a number (Veltkamp), so that the product of two such halves is exact.
static inline double numlet_upper_half(const double x) {
  const double scaled = 134217729.0 * x;
  return scaled - (scaled - x);
}

// The total over `divisor`, with one rounding that matters: the mean of equal values is that value.
static inline double numlet_total_over(const numlet_total_t total, const double divisor) {
  if (!isfinite(total.sum) || (total.sum == 0 && total.error == 0)) return total.sum;
  double high = total.sum, low = 0;
  NUMLET_TWO_SUM(high, low, total.error);
  if (divisor == 1) return high;
  const double quotient = high / divisor, q = numlet_upper_half(quotient), d = numlet_upper_half(divisor);
  const double remainder = high - q * d - q * (divisor - d) - (quotient - q) * d - (quotient - q) * (divisor - d);
  return quotient + (remainder + low) / divisor;
}

#endif
