// Defines products_over() for arrays of SUMS_TYPE, double or float, as a static function of the including file.
#include "numlet/base/sums/total.h"

typedef struct {
  const SUMS_TYPE *x, *y;
  int64_t strideX, strideY;
  double meanX, meanY, scale;
  numlet_total_t *parts;
} products_t;

#define NUMLET_KERNEL "numlet/base/sums/products_kernel.h"
#include "numlet/base/native/each_backend.h"

static double scaled_products(const int64_t N, products_t job, const double divisor) {
  numlet_total_t parts[NUMLET_MAX_PARTS];
  job.parts = parts;
  const int count = numlet_parallel(N, 1, NUMLET_PICK(products_task), &job);
  return numlet_total_over(numlet_total_of(parts, count), 1) / divisor / job.scale;
}

// The sum of (x - meanX)(y - meanY) for N > 0 pairs, over `divisor`.
static double products_over(const int64_t N, const double meanX, const SUMS_TYPE *x, const int64_t strideX,
                            const double meanY, const SUMS_TYPE *y, const int64_t strideY, const double divisor) {
  products_t job = {x, y, strideX, strideY, meanX, meanY, 1, NULL};
  const double result = scaled_products(N, job, divisor);
  job.scale = NUMLET_SUM_SMALL;
  return isfinite(result) ? result : scaled_products(N, job, divisor);
}
