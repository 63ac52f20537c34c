#include "numlet/base/order/sieve.h"

#include <math.h>

// Elements that stay in the cache while each band reads them.
#define BLOCK 1024

// The bounds lie this many standard deviations of the sample's rank from the quantile.
#define DEVIATIONS 4

static void keep(numlet_order_sieve_t *sieve, numlet_order_band_t *band, const double *kept, const ptrdiff_t count) {
  const ptrdiff_t start = atomic_fetch_add(&band->inside, count);
  if (band->low == band->high) return;
  if (start + count > band->room) {
    sieve->overflowed = true;
  } else {
    copy_run(count, band->kept + start, 1, kept, 1);
  }
}

// Threads fill a band in any order, which selection does not show.
static void sift_part(void *context, const int part, const int64_t begin, const int64_t end) {
  numlet_order_sieve_t *sieve = context;
  double copy[BLOCK], kept[BLOCK];
  ptrdiff_t below[SIEVE_MAX_BANDS] = {0}, nans = 0;
  (void)part;
  for (ptrdiff_t start = (ptrdiff_t)begin; start < end && !sieve->overflowed; start += BLOCK) {
    const ptrdiff_t n = end - start < BLOCK ? (ptrdiff_t)end - start : BLOCK;
    const double *block = sieve->x + start * sieve->stride;
    if (sieve->stride != 1) copy_run(n, copy, 1, block, sieve->stride);
    for (ptrdiff_t k = 0; k < sieve->count; k++) {
      numlet_order_band_t *band = sieve->bands + k;
      const numlet_order_tally_t tally =
          numlet_order_sift(sieve->stride == 1 ? block : copy, n, band->low, band->high, kept);
      below[k] += tally.below;
      if (k == 0) nans += tally.nans;
      if (tally.inside > 0) keep(sieve, band, kept, tally.inside);
    }
  }
  for (ptrdiff_t k = 0; k < sieve->count; k++) atomic_fetch_add(&sieve->bands[k].below, below[k]);
  atomic_fetch_add(&sieve->nans, nans);
}

// Each of the sorted sample's elements stands for `step` of the lane's.
static void bound(numlet_order_band_t *band, const double *sample, const ptrdiff_t size, const ptrdiff_t step,
                  const double p) {
  const double centre = (double)size * p, margin = DEVIATIONS * (sqrt(centre * (1 - p)) + 1);
  const double first = centre - margin, last = centre + margin;
  band->low = first >= 0 && first < (double)size ? sample[(ptrdiff_t)first] : -INFINITY;
  band->high = last >= 0 && last < (double)size ? sample[(ptrdiff_t)last] : INFINITY;
  // Twice what is expected.
  band->room = band->low != band->high && margin > 0 ? (ptrdiff_t)(4 * margin) * step : 0;
}

bool numlet_order_sieve(numlet_order_sieve_t *sieve, const double *x, const ptrdiff_t stride, const ptrdiff_t n,
                        const double *P, const ptrdiff_t count) {
  *sieve = (numlet_order_sieve_t){.x = x, .stride = stride, .count = count};
  const ptrdiff_t step = (ptrdiff_t)(sqrt((double)n) / 6), drawn = n / step;
  double *sample = allocate_doubles(drawn);
  if (!sample) return false;
  for (ptrdiff_t i = 0; i < drawn; i++) sample[i] = x[sample_position(i, step) * stride];
  const ptrdiff_t size = numlet_order_nans_last(sample, drawn);
  numlet_order_arrange(sample, size, NULL, 0);
  ptrdiff_t room = 1;
  for (ptrdiff_t k = 0; k < count; k++) {
    bound(sieve->bands + k, sample, size, step, P[k]);
    room += sieve->bands[k].room;
  }
  free(sample);
  double *next = sieve->memory = allocate_doubles(room);
  if (!next) return false;
  for (ptrdiff_t k = 0; k < count; next += sieve->bands[k++].room) sieve->bands[k].kept = next;
  numlet_parallel(n, 1, sift_part, sieve);
  return !sieve->overflowed;
}
