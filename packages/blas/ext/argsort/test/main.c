// The positions must be those of a stable sort, which their order alone decides.
#include "check.h"
#include "numlet/blas/ext/argsort.h"

#define MOST 20000
static double x[2 * MOST];
static int64_t out[MOST];

static bool precedes(const double a, const double b) {
  return isnan(b) ? !isnan(a) : a < b || (a == b && signbit(a) && !signbit(b));
}

static void test_length(const int n, const int strideX, const int strideOut) {
  SUBJECT("length %d, strides %d and %d", n, strideX, strideOut);
  // Ties, and values that differ only in their last bits.
  const double few[] = {NAN, -0.0, 0, INFINITY, -INFINITY, 1, 1 + DBL_EPSILON, 1 + 2 * DBL_EPSILON};
  for (int i = 0; i < 2 * n; i++) x[i] = draw() < 0 ? draw() : few[(int)(4 * (draw() + 1))];
  CHECK(numlet_strided_dargsort(n, x, strideX, out, strideOut) == NUMLET_OK);
  const double *first = x + numlet_start(n, strideX);
  const int64_t *at = out + numlet_start(n, strideOut);
  for (int i = 0; i < n; i++) CHECK(out[i] >= 0 && out[i] < n);
  for (int i = 1; i < n; i++) {
    const int64_t j = at[(i - 1) * strideOut], k = at[i * strideOut];
    const double a = first[j * strideX], b = first[k * strideX];
    CHECK(precedes(a, b) || (!precedes(b, a) && j < k));
  }
}

int main(void) {
  const int lengths[] = {0, 1, 2, 31, 33, 129, 1000, MOST};
  for (int i = 0; i < COUNT(lengths); i++) {
    for (int stride = -2; stride <= 2; stride++) test_length(lengths[i], stride, stride == 2 ? -1 : 1);
  }
  SUBJECT("failures");
  CHECK(numlet_strided_dargsort(-1, x, 1, out, 1) == NUMLET_INVALID_ARGUMENT);
  CHECK(numlet_strided_dargsort(INT64_C(1) << 31, x, 0, out, 1) == NUMLET_INVALID_ARGUMENT);
  CHECK(numlet_strided_dargsort(2, NULL, 1, out, 1) == NUMLET_INVALID_ARGUMENT);
  CHECK(numlet_strided_dargsort(2, x, 1, out, 0) == NUMLET_INVALID_ARGUMENT);
  CHECK_WITHOUT_MEMORY(numlet_strided_dargsort(9, x, 1, out, 1));
  return finish();
}
