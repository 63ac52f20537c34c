// Defines sum_over() for arrays of SUMS_TYPE, double or float, as a static function of the including file.
#include "numlet/base/sums/total.h"

// Floats are added plainly, where that is exact, in runs of this many pairs of vectors.
#define SUM_FLOAT_PAIRS 32

typedef struct {
  const SUMS_TYPE *x;
  int64_t stride;
  double scale;
  numlet_total_t *parts;
} sum_t;

#define NUMLET_KERNEL "numlet/base/sums/sum_kernel.h"
#include "numlet/base/native/each_backend.h"

static double scaled_sum(const int64_t N, const SUMS_TYPE *x, const int64_t stride, const double divisor,
                         const double scale) {
  numlet_total_t parts[NUMLET_MAX_PARTS];
  sum_t job = {x, stride, scale, parts};
  const int count = numlet_parallel(N, 1, NUMLET_PICK(sum_task), &job);
  return numlet_total_over(numlet_total_of(parts, count), divisor) / scale;
}

// The compensated sum of N > 0 elements, over `divisor`.
static double sum_over(const int64_t N, const SUMS_TYPE *x, const int64_t stride, const double divisor) {
  if (stride == 0) return *x * ((double)N / divisor);
  const double result = scaled_sum(N, x, stride, divisor, 1);
  return isfinite(result) ? result : scaled_sum(N, x, stride, divisor, NUMLET_SUM_SMALL);
}
