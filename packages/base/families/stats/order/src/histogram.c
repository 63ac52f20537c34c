#include "numlet/base/order/arrange.h"

// Each part has tallies of its own if there are at most this many bins, and many more elements.
#define MAX_SHARED_BINS 4096

// Tallies in a cache line. Those of two parts are this far apart, which also makes room for one of what is left out.
#define LINE 8

typedef struct {
  const double *edges;
  ptrdiff_t count;
  // The first edge, the mean width of a bin, and its inverse.
  double low, step, scale;
  // How far an edge of even bins may be from its place.
  double slack;
} bins_t;

// The bin of a value, or bins.count if it has none. The guess is right for nearly every value if the bins are even, and
// the edges decide.
static inline ptrdiff_t bin_of(const double value, const bins_t bins) {
  const double guess = (value - bins.low) * bins.scale, *edges = bins.edges;
  if (__builtin_expect(guess >= 0 && guess < (double)bins.count, 1)) {
    const ptrdiff_t bin = (ptrdiff_t)guess;
    if (__builtin_expect(value >= edges[bin] && value < edges[bin + 1], 1)) return bin;
  }
  if (!(value >= bins.low && value <= edges[bins.count])) return bins.count;
  ptrdiff_t bin = 0;
  for (ptrdiff_t left = bins.count; left > 1; left -= left / 2)
    bin += (left / 2) & -(ptrdiff_t)(edges[bin + left / 2] <= value);
  return bin;
}

#define NUMLET_KERNEL "numlet/base/order/even_bins.h"
#include "numlet/base/native/each_backend.h"

// Whether each edge lies next to low + i * step. It sets the slack to the furthest that one lies from there.
static bool is_even(bins_t *bins) {
  bins->slack = 0;
  for (ptrdiff_t i = 1; i <= bins->count; i++) {
    const double distance = fabs(bins->edges[i] - (bins->low + (double)i * bins->step));
    if (!(distance < 0x1p-10 * bins->step)) return false;
    if (distance > bins->slack) bins->slack = distance;
  }
  return true;
}

typedef struct {
  const double *X;
  ptrdiff_t stride;
  bins_t bins;
  bool by_vectors;
  int64_t *tallies;
} job_t;

static void count_part(void *context, const int part, int64_t begin, const int64_t end) {
  const job_t job = *(const job_t *)context;
  int64_t *tallies = job.tallies + part * (job.bins.count + LINE);
  memset(tallies, 0, (size_t)(job.bins.count + 1) * sizeof *tallies);
  if (job.by_vectors) begin += NUMLET_PICK(count_even)(job.X + begin, end - begin, job.bins, tallies);
  for (int64_t i = begin; i < end; i++) tallies[bin_of(job.X[i * job.stride], job.bins)]++;
}

// False if there is no memory for the tallies.
static bool count_in_parts(const int64_t N, const double *X, const int64_t stride, const bins_t bins, double *counts) {
  int64_t *tallies = malloc(NUMLET_MAX_PARTS * (size_t)(bins.count + LINE) * sizeof *tallies);
  if (!tallies) return false;
  job_t job = {X, stride, bins, false, tallies};
  job.by_vectors = stride == 1 && is_even(&job.bins);
  const int parts = numlet_parallel(N, 1, count_part, &job);
  for (int part = 0; part < parts; part++) {
    for (ptrdiff_t bin = 0; bin < bins.count; bin++) counts[bin] += (double)tallies[part * (bins.count + LINE) + bin];
  }
  free(tallies);
  return true;
}

void numlet_order_histogram(const int64_t N, const double *X, const int64_t stride, const int64_t count,
                            const double *edges, double *counts) {
  const double width = edges[count] - edges[0];
  const bins_t bins = {edges, count, edges[0], width / (double)count, (double)count / width, 0};
  if (count <= MAX_SHARED_BINS && N >= 1024 + 16 * count && count_in_parts(N, X, stride, bins, counts)) return;
  for (int64_t i = 0; i < N; i++) {
    const ptrdiff_t bin = bin_of(X[i * stride], bins);
    if (bin < count) counts[bin]++;
  }
}
