// Quicksort that enters only the ranges with a wanted rank, and so is also selection. lib/arrange.ts is its twin.
#include "numlet/base/order/network.h"
#include "numlet/base/order/partition.h"

static void SIMD(arrange)(range_t range);

// The middle of three middles (Tukey's ninther), or in a long run that of a sample.
NUMLET_INLINE double SIMD(guess)(const double *a, const ptrdiff_t n) {
  if (n < 1024) {
    const ptrdiff_t step = (n - 1) / 8;
    return middle_of(middle_of(a[0], a[3 * step], a[6 * step]), middle_of(a[step], a[4 * step], a[7 * step]),
                     middle_of(a[2 * step], a[5 * step], a[8 * step]));
  }
  double sample[SHORT_RUN];
  const ptrdiff_t count = n < 16384 ? 32 : SHORT_RUN, step = n / count;
  _Pragma("GCC unroll 1") for (ptrdiff_t i = 0; i < count; i++) sample[i] = a[sample_position(i, step)];
  SIMD(sort_short)(sample, count);
  return sample[count / 2];
}

// The median of the medians of fives, which has three tenths of the run on each side.
static double SIMD(safe_pivot)(double *a, const ptrdiff_t n) {
  static const unsigned char pairs[9][2] = {{0, 1}, {3, 4}, {2, 4}, {2, 3}, {0, 3}, {0, 2}, {1, 4}, {1, 3}, {1, 2}};
  const ptrdiff_t fifth = n / (5 * F64_LANES) * F64_LANES;
  _Pragma("GCC unroll 1") for (int k = 0; k < 9; k++) {
    double *x = a + pairs[k][0] * fifth, *y = a + pairs[k][1] * fifth;
    for (ptrdiff_t i = 0; i < fifth; i += F64_LANES) {
      vf64 low = vf64_load(x + i, 1), high = vf64_load(y + i, 1);
      SIMD(exchange)(&low, &high);
      vf64_store(x + i, 1, low);
      vf64_store(y + i, 1, high);
    }
  }
  const ptrdiff_t middle = 2 * fifth + fifth / 2;
  const double rank = (double)middle;
  SIMD(arrange)((range_t){a, 2 * fifth, 3 * fifth, &rank, 1, false});
  return a[middle];
}

// Partitions a range that is longer than two batches. It becomes the lower side, and the upper is returned.
static __attribute__((noinline)) range_t SIMD(split)(range_t *range) {
  double *a = range->a + range->from;
  const ptrdiff_t n = range->to - range->from;
  const double pivot = range->safe ? SIMD(safe_pivot)(a, n) : SIMD(guess)(a, n);
  const ptrdiff_t below = SIMD(partition)(a, n, pivot);
  // The copies of the pivot are in place. A pass to set them aside pays only where there may be many.
  ptrdiff_t placed = below;
  if ((range->safe || below < n / 8) && n - below > 2 * BATCH)
    placed = pivot < INFINITY ? below + SIMD(partition)(a + below, n - below, next_above(pivot)) : n;
  const range_t upper = side_of(range, range->from + placed, range->to);
  *range = side_of(range, range->from, range->from + below);
  return upper;
}

static void SIMD(arrange)(range_t range) {
  // Selection drops a side, so it gains from splitting further than a sort does.
  while (range.to - range.from > (range.ranks ? 2 * BATCH : SHORT_RUN)) {
    const range_t upper = SIMD(split)(&range);
    SIMD(arrange)(range);
    range = upper;
  }
  SIMD(sort_short)(range.a + range.from, range.to - range.from);
}

// How many elements come before the first NaN.
static ptrdiff_t SIMD(clean_start)(const double *a, const ptrdiff_t n) {
  ptrdiff_t i = 0;
  for (; i + 2 * F64_LANES <= n; i += 2 * F64_LANES) {
    const vf64 u = vf64_load(a + i, 1), v = vf64_load(a + i + F64_LANES, 1);
    if (vmask_any((u != u) | (v != v))) break;
  }
  while (i < n && a[i] == a[i]) i++;
  return i;
}

static numlet_order_tally_t SIMD(sift)(const double *a, const ptrdiff_t n, const double low, const double high,
                                       double *kept) {
  numlet_order_tally_t tally = {0, 0, 0};
  vi64 below = {0}, nans = {0};
  ptrdiff_t i = 0;
  for (; i + F64_LANES <= n; i += F64_LANES) {
    const vf64 v = vf64_load(a + i, 1);
    const vi64 is_below = v < low, is_inside = ~is_below & (v <= high);
    below -= is_below;
    nans -= v != v;
#if F64_LANES >= 4
#if F64_LANES == 8
    const unsigned chosen = _mm512_movepi64_mask((__m512i)is_inside);
#else
    const unsigned chosen = (unsigned)_mm256_movemask_pd((vf64)is_inside);
#endif
    vf64_store(kept + tally.inside, 1, SIMD(pack)(v, chosen));
    tally.inside += __builtin_popcount(chosen);
#else
    for (int lane = 0; lane < F64_LANES; lane++) {
      kept[tally.inside] = v[lane];
      tally.inside -= is_inside[lane];
    }
#endif
  }
  for (int lane = 0; lane < F64_LANES; lane++) {
    tally.below += below[lane];
    tally.nans += nans[lane];
  }
  for (; i < n; i++) {
    const double value = kept[tally.inside] = a[i];
    tally.below += value < low;
    tally.inside += value >= low && value <= high;
    tally.nans += value != value;
  }
  return tally;
}
