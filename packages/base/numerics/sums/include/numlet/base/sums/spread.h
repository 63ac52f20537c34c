// A count, a mean and a sum of squared deviations, which can be merged with those of other data.
#ifndef NUMLET_BASE_SUMS_SPREAD_H
#define NUMLET_BASE_SUMS_SPREAD_H

#include "numlet/base/sums/total.h"

// At this scale no square of a finite deviation overflows.
#define NUMLET_SPREAD_TINY 0x1p-600

// A variance below the first may have lost digits to underflow, which its root would show. At the second scale it does
// not.
#define NUMLET_SPREAD_UNDERFLOW 0x1p-900
#define NUMLET_SPREAD_HUGE 0x1p600

// The mean is pivot + rest, so that a large offset costs no digits.
typedef struct {
  double count, pivot, rest;
  numlet_total_t squares;
} numlet_spread_t;

// Chan's formula. Neither side may be empty.
static inline void numlet_spread_merge(numlet_spread_t *into, const numlet_spread_t other) {
  const double gap = (other.pivot - into->pivot) + (other.rest - into->rest);
  const double step = gap * (other.count / (into->count + other.count));
  NUMLET_TWO_SUM(into->squares.sum, into->squares.error, other.squares.sum + gap * step * into->count);
  into->squares.error += other.squares.error;
  into->rest += step;
  into->count += other.count;
}

#endif
