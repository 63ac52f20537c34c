// The rows of a spectrogram, with the operations of base/spectra's Segmenter in the same order.
#include <stdatomic.h>
#include <stdlib.h>

#include "numlet/base/fourier.h"

#ifdef __clang__
#pragma STDC FP_CONTRACT OFF
#endif

#define CACHE_LINE 64
#define LINE_DOUBLES 8

// A sum waits for each addition, so this many segments are summed together.
#define GROUP 4

// A sample of a segment takes about as long as this many of a sum.
#define SAMPLE_COST 8

typedef struct {
  const numlet_fourier_plan_t *plan;
  const double *weights, *x;
  int64_t step;
  double *out;
  atomic_bool failed;
} job_t;

// The means of the segments from `first` on, each measured from its first sample. The last one fills up the group.
static void find_means(const job_t *job, const int64_t first, const int64_t last, double means[GROUP]) {
  const double *x[GROUP];
  double sums[GROUP] = {0};
  for (int s = 0; s < GROUP; s++) x[s] = job->x + (first + s < last ? first + s : last) * job->step;
  for (ptrdiff_t j = 0; j < job->plan->n; j++)
    for (int s = 0; s < GROUP; s++) sums[s] += x[s][j] - x[s][0];
  for (int s = 0; s < GROUP; s++) means[s] = sums[s] / (double)job->plan->n;
}

static void taper(const ptrdiff_t n, const double *x, const double mean, const double *weights, double *restrict out) {
  const double origin = x[0];
  for (ptrdiff_t j = 0; j < n; j++) out[j] = (x[j] - origin - mean) * weights[j];
}

static inline double squared(const double *z) { return z[0] * z[0] + z[1] * z[1]; }

static void put_densities(const ptrdiff_t n, const double *spectrum, double *restrict out) {
  out[0] = squared(spectrum);
  for (ptrdiff_t k = 1; k < (n + 1) / 2; k++) out[k] = 2 * squared(spectrum + 2 * k);
  if (n % 2 == 0) out[n / 2] = squared(spectrum + n);
}

static void run_segments(void *context, const int part, const int64_t begin, const int64_t end) {
  (void)part;
  job_t *job = context;
  // A row has room for a segment or its spectrum, in whole cache lines.
  const ptrdiff_t n = job->plan->n, row = (n / LINE_DOUBLES + 2) * LINE_DOUBLES;
  char *memory = malloc((2 * (size_t)row + numlet_fourier_work(job->plan)) * sizeof(double) + CACHE_LINE);
  if (!memory) {
    atomic_store(&job->failed, true);
    return;
  }
  double *tapered = (double *)(memory + (-(uintptr_t)memory & (CACHE_LINE - 1))), *spectrum = tapered + row;
  for (int64_t first = begin; first < end; first += GROUP) {
    double means[GROUP];
    find_means(job, first, end - 1, means);
    for (int64_t s = first; s < first + GROUP && s < end; s++) {
      taper(n, job->x + s * job->step, means[s - first], job->weights, tapered);
      numlet_fourier_lane(job->plan, tapered, spectrum, spectrum + row);
      put_densities(n, spectrum, job->out + s * (n / 2 + 1));
    }
  }
  free(memory);
}

bool numlet_fourier_densities(const numlet_fourier_plan_t *plan, const double *weights, const int64_t count,
                              const int64_t step, const double *x, double *out) {
  job_t job = {plan, weights, x, step, out, false};
  numlet_parallel(count, SAMPLE_COST * (int64_t)plan->n, run_segments, &job);
  return !atomic_load(&job.failed);
}
