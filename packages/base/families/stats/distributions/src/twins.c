#include "numlet/base/distributions/twins.h"

#include <stdlib.h>

#include "numlet/base/special/double_double.h"

// A double-double times a power of two, as the terms of a tail go far out of range.
typedef struct {
  dd_t fraction;
  int exponent;
} wide_t;

static dd_t scaled(dd_t x, int exponent) { return (dd_t){ldexp(x.high, exponent), ldexp(x.low, exponent)}; }

static wide_t widened(dd_t x, int exponent) {
  int more;
  frexp(x.high, &more);
  return (wide_t){scaled(x, -more), exponent + more};
}

static wide_t wide_add(wide_t a, wide_t b) {
  if (a.fraction.high == 0) return b;
  const int exponent = a.exponent > b.exponent ? a.exponent : b.exponent;
  return widened(dd_add(scaled(a.fraction, a.exponent - exponent), scaled(b.fraction, b.exponent - exponent)),
                 exponent);
}

// exactTail of lib/discrete.ts. With some 95 right bits it rounds as that does, unless a tail is as near to halfway.
double numlet_twin_exact_tail(double k, double n, double p, double N, double K, bool upper) {
  const double low = N == 0 ? 0 : fmax(0, n - (N - K)), high = N == 0 ? n : fmin(K, n);
  wide_t term = {dd(1), 0}, total = {dd(0), 0}, part = total;
  for (double j = low;; j++) {
    total = wide_add(total, term);
    if ((j > k) == upper) part = wide_add(part, term);
    if (j >= high || j + 1 == j) break;
    // The probability of j + 1 over that of j is top / bottom.
    const dd_t top = dd_multiply(dd(n - j), dd(N == 0 ? p : K - j));
    const dd_t bottom = dd_multiply(dd(j + 1), N == 0 ? dd_sum(1, -p) : dd(N - K - (n - j) + 1));
    term = widened(dd_multiply(term.fraction, dd_divide(top, bottom)), term.exponent);
  }
  return ldexp(dd_divide(part.fraction, total.fraction).high, part.exponent - total.exponent);
}

// countSubsets of lib/rank-sums.ts. It keeps no table between calls, as threads would have to share it.
double numlet_twin_count_subsets(double k, double n, bool is_cumulative) {
  const int last = (int)k;
  double *counts = malloc((size_t)(last + 1) * sizeof *counts);
  if (!counts) return NAN;
  for (int sum = 0; sum <= last; sum++) counts[sum] = is_cumulative || sum == 0;
  for (int rank = 1; rank <= n && rank <= last; rank++) {
    for (int sum = last; sum >= rank; sum--) counts[sum] += counts[sum - rank];
  }
  const double count = counts[last];
  free(counts);
  return count;
}
