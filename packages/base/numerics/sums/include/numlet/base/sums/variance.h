// Defines variance_over() for arrays of SUMS_TYPE, double or float, as a static function of the including file.
#include "numlet/base/sums/spread.h"

// Small enough to be read again from the first-level cache, so memory is read once.
#define VARIANCE_BLOCK 1024

typedef struct {
  const SUMS_TYPE *x;
  int64_t stride;
  double scale;
  numlet_spread_t *parts;
} variance_t;

#define NUMLET_KERNEL "numlet/base/sums/variance_kernel.h"
#include "numlet/base/native/each_backend.h"

static double scaled_variance(const int64_t N, const SUMS_TYPE *x, const int64_t stride, const double divisor,
                              const double scale) {
  numlet_spread_t parts[NUMLET_MAX_PARTS];
  variance_t job = {x, stride, scale, parts};
  const int count = numlet_parallel(N, 1, NUMLET_PICK(variance_task), &job);
  for (int i = 1; i < count; i++) numlet_spread_merge(&parts[0], parts[i]);
  const double squares = parts[0].squares.sum + parts[0].squares.error;
  // Only where squares underflow can their sum come out below 0.
  return squares < 0 ? 0 : squares / divisor / scale / scale;
}

// The sum of the squared deviations of N > 0 elements, over `divisor`.
static double variance_over(const int64_t N, const SUMS_TYPE *x, const int64_t stride, const double divisor) {
  if (stride == 0) return *x - *x;
  const double result = scaled_variance(N, x, stride, divisor, 1);
  return isfinite(result) ? result : scaled_variance(N, x, stride, divisor, NUMLET_SPREAD_TINY);
}
