// Both functions, against a sorted copy. The data and the probabilities are such that every step is exact.
#include "check.h"
#include "numlet/stats/nanquantile.h"
#include "numlet/stats/quantile.h"

#define MOST 70001
static double x[2 * MOST], sorted[MOST], p[65], out[65];

static int compare(const void *a, const void *b) { return (int)(*(const double *)a - *(const double *)b); }

static double expected(const int n, const double probability, const numlet_quantile_method_t method) {
  const double at = (n - 1) * probability, low = sorted[(int)floor(at)], high = sorted[(int)ceil(at)];
  const double each[] = {low + (at - floor(at)) * (high - low), low, high, sorted[(int)rint(at)], (low + high) / 2};
  return each[method];
}

static void test_length(const int n, const int stride, const bool has_gaps) {
  SUBJECT("length %d, stride %d, gaps %d", n, stride, has_gaps);
  int count = 0;
  for (int i = 0; i < n; i++) {
    const double value = x[i * abs(stride)] = has_gaps && i % 5 == 1 ? NAN : floor(1e5 * draw());
    if (!isnan(value)) sorted[count++] = value;
  }
  qsort(sorted, (size_t)count, sizeof *sorted, compare);
  for (int m = 0; m <= NUMLET_QUANTILE_MIDPOINT; m++) {
    const numlet_quantile_method_t method = (numlet_quantile_method_t)m;
    // A few probabilities take the brackets, and many a copy.
    for (int K = 3; K <= 65; K += 62) {
      for (int k = 0; k < K; k++) p[k] = (k * 23 + 9) % 65 / 64.0;
      CHECK(numlet_strided_dnanquantile(n, x, stride, K, p, method, out) == NUMLET_OK);
      for (int k = 0; k < K; k++) CHECK(out[k] == expected(count, p[k], method));
      CHECK(numlet_strided_dquantile(n, x, stride, K, p, method, p) == NUMLET_OK);
      for (int k = 0; k < K; k++) CHECK(count < n ? isnan(p[k]) : p[k] == out[k]);
    }
  }
}

int main(void) {
  const int lengths[] = {1, 2, 32, 33, 600, MOST};
  for (int i = 0; i < COUNT(lengths); i++) {
    test_length(lengths[i], 1, false);
    test_length(lengths[i], -2, true);
  }
  SUBJECT("failures");
  const numlet_quantile_method_t linear = NUMLET_QUANTILE_LINEAR;
  const double some[] = {0.5, 90, NAN};
  out[0] = 7;
  CHECK(numlet_strided_dquantile(5, x, 1, 2, some, linear, out) == NUMLET_INVALID_ARGUMENT);
  CHECK(numlet_strided_dquantile(5, x, 1, 1, some + 2, linear, out) == NUMLET_INVALID_ARGUMENT);
  CHECK(numlet_strided_dquantile(5, x, 1, 1, some, (numlet_quantile_method_t)5, out) == NUMLET_INVALID_ARGUMENT);
  CHECK(numlet_strided_dquantile(-5, x, 1, 1, some, linear, out) == NUMLET_INVALID_ARGUMENT);
  CHECK(numlet_strided_dquantile(5, NULL, 1, 1, some, linear, out) == NUMLET_INVALID_ARGUMENT && out[0] == 7);
  CHECK(numlet_strided_dquantile(5, x, 1, 0, NULL, linear, NULL) == NUMLET_OK);
  CHECK(numlet_strided_dquantile(0, NULL, 1, 1, some, linear, out) == NUMLET_OK && isnan(out[0]));
  memset(p, 0, sizeof p);
  CHECK_WITHOUT_MEMORY(numlet_strided_dnanquantile(MOST, x, 2, 65, p, linear, out));
  return finish();
}
