// Defines nancount() for elements of NANCOUNT_PARTS doubles, 1 or 2, as a static function of the including file.
#include "numlet/base/native.h"

// `stride` counts doubles, and is positive.
typedef struct {
  const double *x;
  int64_t stride;
  int64_t counts[NUMLET_MAX_PARTS];
} nancount_t;

static inline bool has_no_nan(const double *p) {
  return p[0] == p[0] && p[NANCOUNT_PARTS - 1] == p[NANCOUNT_PARTS - 1];
}

#define NUMLET_KERNEL "numlet/base/nancount/kernel.h"
#include "numlet/base/native/each_backend.h"

// `stride` and `offset` count elements.
static int64_t nancount(const int64_t N, const double *X, const int64_t stride, const int64_t offset) {
  if (N <= 0) return 0;
  if (N == 1 || stride == 0) return has_no_nan(X + NANCOUNT_PARTS * offset) ? N : 0;
  // The order does not matter to a count, so always go upwards.
  nancount_t job;
  job.x = X + NANCOUNT_PARTS * (stride < 0 ? offset + (N - 1) * stride : offset);
  job.stride = NANCOUNT_PARTS * (stride < 0 ? -stride : stride);
  const int parts = numlet_parallel(N, NANCOUNT_PARTS, NUMLET_PICK(nancount_task), &job);
  int64_t count = 0;
  for (int part = 0; part < parts; part++) count += job.counts[part];
  return count;
}
