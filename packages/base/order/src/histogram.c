#include "numlet/base/order/arrange.h"

// Each part has counts of its own if there are at most this many bins, and many more elements.
#define MAX_SHARED_BINS 4096

// Counts in a cache line. Those of two parts are this far apart.
#define LINE 8

typedef struct {
  const double *X, *edges;
  ptrdiff_t stride, bins;
  int64_t *tallies;
} job_t;

// The bin of a value, or -1. The guess is right for nearly every value if the bins are even, and the edges decide.
static inline ptrdiff_t bin_of(const double value, const double *edges, const ptrdiff_t bins, const double low,
                               const double scale) {
  const double guess = (value - low) * scale;
  if (__builtin_expect(guess >= 0 && guess < (double)bins, 1)) {
    const ptrdiff_t bin = (ptrdiff_t)guess;
    if (__builtin_expect(value >= edges[bin] && value < edges[bin + 1], 1)) return bin;
  }
  if (!(value >= low && value <= edges[bins])) return -1;
  ptrdiff_t bin = 0;
  for (ptrdiff_t left = bins; left > 1; left -= left / 2)
    bin += (left / 2) & -(ptrdiff_t)(edges[bin + left / 2] <= value);
  return bin;
}

static void count_part(void *context, const int part, const int64_t begin, const int64_t end) {
  const job_t job = *(const job_t *)context;
  const double low = job.edges[0], scale = (double)job.bins / (job.edges[job.bins] - low);
  int64_t *tallies = job.tallies + part * (job.bins + LINE);
  memset(tallies, 0, (size_t)job.bins * sizeof *tallies);
  for (int64_t i = begin; i < end; i++) {
    const ptrdiff_t bin = bin_of(job.X[i * job.stride], job.edges, job.bins, low, scale);
    if (bin >= 0) tallies[bin]++;
  }
}

void numlet_order_histogram(const int64_t N, const double *X, const int64_t stride, const int64_t bins,
                            const double *edges, double *counts) {
  job_t job = {X, edges, (ptrdiff_t)stride, (ptrdiff_t)bins, NULL};
  if (bins <= MAX_SHARED_BINS && N >= 1024 + 16 * bins)
    job.tallies = malloc(NUMLET_MAX_PARTS * (size_t)(bins + LINE) * sizeof *job.tallies);
  if (job.tallies) {
    const int parts = numlet_parallel(N, 1, count_part, &job);
    for (int part = 0; part < parts; part++) {
      for (int64_t bin = 0; bin < bins; bin++) counts[bin] += (double)job.tallies[part * (bins + LINE) + bin];
    }
    free(job.tallies);
    return;
  }
  const double low = edges[0], scale = (double)bins / (edges[bins] - low);
  for (int64_t i = 0; i < N; i++) {
    const ptrdiff_t bin = bin_of(X[i * stride], edges, job.bins, low, scale);
    if (bin >= 0) counts[bin]++;
  }
}
