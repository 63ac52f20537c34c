// Numbers of about 106 bits, each the sum of two doubles (Dekker, 1971). They stand in for the TypeScript's BigInts.
#ifndef NUMLET_BASE_SPECIAL_DOUBLE_DOUBLE_H
#define NUMLET_BASE_SPECIAL_DOUBLE_DOUBLE_H

#include <math.h>

typedef struct {
  double high, low;
} dd_t;

static inline dd_t dd(double x) { return (dd_t){x, 0}; }

// The exact sum of two doubles, by Knuth's TwoSum.
static inline dd_t dd_sum(double a, double b) {
  const double sum = a + b, part = sum - a;
  return (dd_t){sum, (a - (sum - part)) + (b - part)};
}

static inline dd_t dd_add(dd_t a, dd_t b) {
  const dd_t highs = dd_sum(a.high, b.high), lows = dd_sum(a.low, b.low);
  const dd_t first = dd_sum(highs.high, highs.low + lows.high);
  return dd_sum(first.high, first.low + lows.low);
}

static inline dd_t dd_subtract(dd_t a, dd_t b) { return dd_add(a, (dd_t){-b.high, -b.low}); }

static inline dd_t dd_multiply(dd_t a, dd_t b) {
  const double product = a.high * b.high;
  return dd_sum(product, fma(a.high, b.high, -product) + (a.high * b.low + a.low * b.high));
}

static inline dd_t dd_divide(dd_t a, dd_t b) {
  const double first = a.high / b.high;
  const dd_t rest = dd_subtract(a, dd_multiply(dd(first), b));
  return dd_sum(first, rest.high / b.high);
}

#endif
