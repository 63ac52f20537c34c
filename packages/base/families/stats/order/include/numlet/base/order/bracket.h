// Selection in a long lane without copying it (after Floyd and Rivest, 1975). A sample gives two bounds that almost
// surely hold a quantile between them, and one pass keeps the few elements that lie there.
#ifndef NUMLET_BASE_ORDER_BRACKET_H
#define NUMLET_BASE_ORDER_BRACKET_H

#include <stdatomic.h>

#include "numlet/base/order/arrange.h"

// Beyond these, selection in a copy is quicker.
#define BRACKET_MIN_LENGTH 16384
#define BRACKET_MAX_BANDS 6

// The elements from low to high. If those are equal, the elements are only counted.
typedef struct {
  double low, high;
  double *kept;
  ptrdiff_t room;
  atomic_ptrdiff_t below, inside;
} numlet_order_band_t;

typedef struct {
  const double *x;
  ptrdiff_t stride, count;
  numlet_order_band_t bands[BRACKET_MAX_BANDS];
  atomic_ptrdiff_t nans;
  atomic_bool overflowed;
  // The caller frees this, whatever the outcome.
  double *memory;
} numlet_order_brackets_t;

// Fills a band for each of the `count` probabilities. False if memory ran out, or a band outgrew its room.
bool numlet_order_brackets(numlet_order_brackets_t *brackets, const double *x, ptrdiff_t stride, ptrdiff_t n,
                           const double *P, ptrdiff_t count);

#endif
