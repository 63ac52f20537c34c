// Where a quantile lies among sorted values. lib/position.ts does the same operations, and so gives the same bits.
#ifndef NUMLET_BASE_ORDER_POSITION_H
#define NUMLET_BASE_ORDER_POSITION_H

#include <math.h>

#include "numlet/base/order.h"

// A fraction, below 1, of the way from the value of a rank to the next.
typedef struct {
  ptrdiff_t rank;
  double fraction;
} position_t;

// For count > 0. The rank is below it whatever p is, and so is the next rank if there is a fraction.
static inline position_t position_in(const ptrdiff_t count, const double p, const numlet_order_method_t method) {
  const double product = (double)(count - 1) * (p > 0 ? (p < 1 ? p : 1) : 0);
  // 100 times 0.58 comes to just under 58. A method that jumps there must not take that for less.
  const double half = (double)(int64_t)(2 * product + 0.5) / 2;
  const double exact = method != NUMLET_ORDER_LINEAR && fabs(product - half) <= 0x1p-52 * product ? half : product;
  const ptrdiff_t rank = (ptrdiff_t)exact;
  const double fraction = exact - (double)rank;
  if (fraction == 0 || method == NUMLET_ORDER_LINEAR) return (position_t){rank, fraction};
  if (method == NUMLET_ORDER_MIDPOINT) return (position_t){rank, 0.5};
  const bool nearer_above = fraction > 0.5 || (fraction == 0.5 && rank % 2 == 1);
  return (position_t){rank + (method == NUMLET_ORDER_HIGHER || (method == NUMLET_ORDER_NEAREST && nearer_above)), 0};
}

// For a fraction strictly between 0 and 1.
static inline double interpolate(const double low, const double high, const double fraction) {
  if (low == high) return high;
  if (!isfinite(low) || !isfinite(high)) return low + high;
  const double middle = isfinite(low + high) ? (low + high) / 2 : low / 2 + high / 2;
  if (fraction == 0.5) return middle;
  const double share = fraction < 0.5 ? fraction : 1 - fraction;
  const double step = isfinite(high - low) ? share * (high - low) : 2 * share * (high / 2 - low / 2);
  if (fraction < 0.5 ? low + step >= middle : high - step <= middle) return middle;
  return fraction < 0.5 ? low + step : high - step;
}

#endif
