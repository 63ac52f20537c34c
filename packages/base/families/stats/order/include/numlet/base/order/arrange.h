// The kernels on one contiguous run, which the sources of this package share.
#ifndef NUMLET_BASE_ORDER_ARRANGE_H
#define NUMLET_BASE_ORDER_ARRANGE_H

#include <stdlib.h>
#include <string.h>

#include "numlet/base/order.h"

// What ordering an element costs, in the units of numlet_parallel.
#define ORDER_COST 4

// Puts at each of `count` ranks, which do not decrease, what a sort would put there. With no ranks, it sorts. There
// must be no NaN, and -0 counts as 0.
void numlet_order_arrange(double *a, ptrdiff_t n, const double *ranks, ptrdiff_t count);

// Moves each NaN to the end, and returns how many other elements there are.
ptrdiff_t numlet_order_nans_last(double *a, ptrdiff_t n);

// Writes the positions that sort n > 0 elements, with ties in their order.
void numlet_order_positions(const double *x, ptrdiff_t stride, ptrdiff_t n, double *out);

typedef struct {
  ptrdiff_t below, inside, nans;
} numlet_order_tally_t;

// Counts the elements, and copies those from low to high to `kept`, which has room for n.
numlet_order_tally_t numlet_order_sift(const double *a, ptrdiff_t n, double low, double high, double *kept);

static inline uint64_t bits_of(const double value) {
  uint64_t bits;
  memcpy(&bits, &value, sizeof bits);
  return bits;
}

static inline double double_of(const uint64_t bits) {
  double value;
  memcpy(&value, &bits, sizeof value);
  return value;
}

static inline double *allocate_doubles(const int64_t count) {
  return (uint64_t)count > SIZE_MAX / sizeof(double) ? NULL : malloc((size_t)count * sizeof(double));
}

static inline void copy_run(const ptrdiff_t n, double *to, const ptrdiff_t to_stride, const double *from,
                            const ptrdiff_t from_stride) {
  if (to_stride == 1 && from_stride == 1) {
    memcpy(to, from, (size_t)n * sizeof *to);
  } else {
    for (ptrdiff_t i = 0; i < n; i++) to[i * to_stride] = from[i * from_stride];
  }
}

static inline void reverse_run(double *a, const ptrdiff_t n) {
  for (ptrdiff_t i = 0; i < n / 2; i++) {
    const double first = a[i];
    a[i] = a[n - 1 - i];
    a[n - 1 - i] = first;
  }
}

// A position in the ith segment of `step` elements. It varies, so that a sample cannot fall in step with a period.
static inline ptrdiff_t sample_position(const ptrdiff_t i, const ptrdiff_t step) {
  const uint32_t phase = ((uint32_t)i * (uint32_t)i + 1) * 0x9e3779b9u;
  return i * step + (ptrdiff_t)((uint64_t)phase * (uint64_t)step >> 32);
}

#endif
