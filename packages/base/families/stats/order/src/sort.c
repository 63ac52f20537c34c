#include <stdatomic.h>

#include "numlet/base/order/arrange.h"

typedef struct {
  double *X;
  ptrdiff_t N, stride1, stride2;
  bool decreasing;
  atomic_bool failed;
} job_t;

// The kernel leaves the zeros of both signs together, in any order.
static void order_zeros(double *a, const ptrdiff_t n) {
  if (n < 2 || a[0] > 0 || a[n - 1] < 0) return;
  ptrdiff_t first = 0;
  for (ptrdiff_t left = n; left > 1; left -= left / 2) first += a[first + left / 2 - 1] < 0 ? left / 2 : 0;
  for (ptrdiff_t i = first; i < n && a[i] == 0; i++) {
    const double zero = a[i];
    a[i] = a[first];
    a[first] = zero;
    first += (ptrdiff_t)(bits_of(zero) >> 63);
  }
}

static void sort_lanes(void *context, const int part, const int64_t begin, const int64_t end) {
  job_t *job = context;
  const ptrdiff_t N = job->N, stride = job->stride2;
  const bool spaced = stride != 1 && stride != -1;
  double *copy = spaced ? allocate_doubles(N) : NULL;
  (void)part;
  if (spaced && !copy) {
    job->failed = true;
    return;
  }
  for (ptrdiff_t i = (ptrdiff_t)begin; i < end; i++) {
    double *lane = job->X + i * job->stride1, *a = spaced ? copy : stride < 0 ? lane - (N - 1) : lane;
    if (spaced) copy_run(N, a, 1, lane, stride);
    const ptrdiff_t count = numlet_order_nans_last(a, N);
    numlet_order_arrange(a, count, NULL, 0);
    order_zeros(a, count);
    if (job->decreasing != (stride == -1)) reverse_run(a, N);
    if (spaced) copy_run(N, lane, stride, a, 1);
  }
  free(copy);
}

bool numlet_order_sort(const int64_t M, const int64_t N, const bool decreasing, double *X, const int64_t stride1,
                       const int64_t stride2) {
  job_t job = {X, (ptrdiff_t)N, (ptrdiff_t)stride1, (ptrdiff_t)stride2, decreasing, false};
  if (M > 0 && N > 1) numlet_parallel(M, ORDER_COST * N, sort_lanes, &job);
  return !job.failed;
}
