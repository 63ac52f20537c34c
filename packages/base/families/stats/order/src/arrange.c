#include "numlet/base/order/arrange.h"

#include <math.h>

// The elements from `from` up to `to`, and the wanted ranks among them: all, if `ranks` is NULL.
typedef struct {
  double *a;
  ptrdiff_t from, to;
  const double *ranks;
  ptrdiff_t count;
  // Whether the next pivot must be one that is sure to split the range.
  bool safe;
} range_t;

// A side of a range that has been partitioned, or an empty range if it has no wanted rank. A guess that leaves over
// seven eighths is followed by a safe pivot, so the ranges shrink geometrically on any input.
static inline range_t side_of(const range_t *whole, const ptrdiff_t from, const ptrdiff_t to) {
  const ptrdiff_t n = whole->to - whole->from;
  range_t side = {whole->a, from, to, whole->ranks, whole->count, !whole->safe && to - from > n - n / 8};
  if (!side.ranks) return side;
  for (; side.count > 0 && side.ranks[0] < (double)from; side.count--) side.ranks++;
  while (side.count > 0 && side.ranks[side.count - 1] >= (double)to) side.count--;
  if (side.count == 0) side.to = from;
  return side;
}

static inline double lesser(const double a, const double b) { return a < b ? a : b; }

static inline double greater(const double a, const double b) { return a > b ? a : b; }

static inline double middle_of(const double a, const double b, const double c) {
  return greater(lesser(a, b), lesser(greater(b, a), c));
}

static inline double next_above(const double value) {
  return double_of(value < 0 ? bits_of(value) - 1 : bits_of(fabs(value)) + 1);
}

#define NUMLET_WITH_AVX512
#define NUMLET_KERNEL "numlet/base/order/kernel.h"
#include "numlet/base/native/each_backend.h"

#ifndef __wasm__
// The least length of a range that is split further for the sake of threads.
#define SHARED_RUN 65536

// Range i + count takes the upper side of range i.
typedef struct {
  range_t ranges[NUMLET_MAX_PARTS];
  int64_t count;
} level_t;

static void split_ranges(void *context, const int part, const int64_t begin, const int64_t end) {
  level_t *level = context;
  (void)part;
  for (range_t *range = level->ranges + begin; range < level->ranges + end; range++) {
    const range_t empty = {range->a, 0, 0, NULL, 0, false};
    range[level->count] = range->to - range->from < SHARED_RUN ? empty : NUMLET_PICK(split)(range);
  }
}

static void finish_ranges(void *context, const int part, const int64_t begin, const int64_t end) {
  const level_t *level = context;
  (void)part;
  for (int64_t i = begin; i < end; i++) NUMLET_PICK(arrange)(level->ranges[i]);
}

// Splits every range of a level at once, until there are enough to share out.
static void arrange_on_threads(const range_t whole) {
  level_t level = {{whole}, 1};
  for (; level.count < NUMLET_MAX_PARTS && whole.to / level.count >= SHARED_RUN; level.count *= 2)
    numlet_parallel(level.count, SHARED_RUN, split_ranges, &level);
  numlet_parallel(level.count, SHARED_RUN, finish_ranges, &level);
}
#endif

// Sorts a run that is in order already, or in reverse order. Any other shows itself within a few elements, as a rule.
static bool sort_monotonic(double *a, const ptrdiff_t n) {
  const double sign = a[0] <= a[n - 1] ? 1 : -1;
  for (ptrdiff_t i = 1; i < n; i++) {
    if (sign * a[i] < sign * a[i - 1]) return false;
  }
  if (sign < 0) reverse_run(a, n);
  return true;
}

void numlet_order_arrange(double *a, const ptrdiff_t n, const double *ranks, const ptrdiff_t count) {
  if (n <= 32) {
    NUMLET_PICK(sort_short)(a, n);
    return;
  }
  if (n > 256 && sort_monotonic(a, n)) return;
  const range_t whole = {a, 0, n, ranks, count, false};
#ifndef __wasm__
  if (n >= SHARED_RUN) {
    arrange_on_threads(whole);
    return;
  }
#endif
  NUMLET_PICK(arrange)(whole);
}

#ifndef __wasm__
typedef struct {
  const double *a;
  bool has_nan[NUMLET_MAX_PARTS];
} scan_t;

static void scan_part(void *context, const int part, const int64_t begin, const int64_t end) {
  scan_t *scan = context;
  scan->has_nan[part] = NUMLET_PICK(clean_start)(scan->a + begin, (ptrdiff_t)(end - begin)) < end - begin;
}

static bool is_clean_on_threads(const double *a, const ptrdiff_t n) {
  scan_t scan = {a, {false}};
  for (int part = numlet_parallel(n, 1, scan_part, &scan); part-- > 0;) {
    if (scan.has_nan[part]) return false;
  }
  return true;
}
#endif

ptrdiff_t numlet_order_nans_last(double *a, const ptrdiff_t n) {
#ifndef __wasm__
  if (n >= 2 * SHARED_RUN && is_clean_on_threads(a, n)) return n;
#endif
  ptrdiff_t end = NUMLET_PICK(clean_start)(a, n);
  for (ptrdiff_t i = end; i < n; i++) {
    const double value = a[i];
    a[i] = a[end];
    a[end] = value;
    end += value == value;
  }
  return end;
}

numlet_order_tally_t numlet_order_sift(const double *a, const ptrdiff_t n, const double low, const double high,
                                       double *kept) {
  return NUMLET_PICK(sift)(a, n, low, high, kept);
}
