#include "numlet/base/order/bracket.h"

#include <math.h>

// Elements that stay in the cache while each band reads them.
#define BLOCK 1024

// The bounds lie this many standard deviations of the sample's rank from the quantile.
#define DEVIATIONS 4

static void keep(numlet_order_brackets_t *brackets, numlet_order_band_t *band, const double *kept,
                 const ptrdiff_t count) {
  const ptrdiff_t start = atomic_fetch_add(&band->inside, count);
  if (band->low == band->high) return;
  if (start + count > band->room) {
    brackets->overflowed = true;
  } else {
    copy_run(count, band->kept + start, 1, kept, 1);
  }
}

// Threads fill a band in any order, which selection does not show.
static void sift_part(void *context, const int part, const int64_t begin, const int64_t end) {
  numlet_order_brackets_t *brackets = context;
  double copy[BLOCK], kept[BLOCK];
  ptrdiff_t below[BRACKET_MAX_BANDS] = {0}, nans = 0;
  (void)part;
  for (ptrdiff_t start = (ptrdiff_t)begin; start < end && !brackets->overflowed; start += BLOCK) {
    const ptrdiff_t n = end - start < BLOCK ? (ptrdiff_t)end - start : BLOCK;
    const double *block = brackets->x + start * brackets->stride;
    if (brackets->stride != 1) copy_run(n, copy, 1, block, brackets->stride);
    for (ptrdiff_t k = 0; k < brackets->count; k++) {
      numlet_order_band_t *band = brackets->bands + k;
      const numlet_order_tally_t tally =
          numlet_order_sift(brackets->stride == 1 ? block : copy, n, band->low, band->high, kept);
      below[k] += tally.below;
      if (k == 0) nans += tally.nans;
      if (tally.inside > 0) keep(brackets, band, kept, tally.inside);
    }
  }
  for (ptrdiff_t k = 0; k < brackets->count; k++) atomic_fetch_add(&brackets->bands[k].below, below[k]);
  atomic_fetch_add(&brackets->nans, nans);
}

// Each of the sorted sample's elements stands for `step` of the lane's.
static void bound(numlet_order_band_t *band, const double *sample, const ptrdiff_t size, const ptrdiff_t step,
                  const double p) {
  const double centre = (double)size * p, margin = DEVIATIONS * (sqrt(centre * (1 - p)) + 1);
  const double first = centre - margin, last = centre + margin;
  band->low = first >= 0 && first < (double)size ? sample[(ptrdiff_t)first] : -INFINITY;
  band->high = last >= 0 && last < (double)size ? sample[(ptrdiff_t)last] : INFINITY;
  // There is room for twice as many elements as the band is expected to hold.
  band->room = band->low != band->high && margin > 0 ? (ptrdiff_t)(4 * margin) * step : 0;
}

bool numlet_order_brackets(numlet_order_brackets_t *brackets, const double *x, const ptrdiff_t stride,
                           const ptrdiff_t n, const double *P, const ptrdiff_t count) {
  *brackets = (numlet_order_brackets_t){.x = x, .stride = stride, .count = count};
  const ptrdiff_t step = (ptrdiff_t)(sqrt((double)n) / 6), drawn = n / step;
  double *sample = allocate_doubles(drawn);
  if (!sample) return false;
  for (ptrdiff_t i = 0; i < drawn; i++) sample[i] = x[sample_position(i, step) * stride];
  const ptrdiff_t size = numlet_order_nans_last(sample, drawn);
  numlet_order_arrange(sample, size, NULL, 0);
  ptrdiff_t room = 1;
  for (ptrdiff_t k = 0; k < count; k++) {
    bound(brackets->bands + k, sample, size, step, P[k]);
    room += brackets->bands[k].room;
  }
  free(sample);
  double *next = brackets->memory = allocate_doubles(room);
  if (!next) return false;
  for (ptrdiff_t k = 0; k < count; next += brackets->bands[k++].room) brackets->bands[k].kept = next;
  numlet_parallel(n, 1, sift_part, brackets);
  return !brackets->overflowed;
}
