#include "numlet/base/order/position.h"
#include "numlet/base/order/bracket.h"

// A lane and its ranks that fit in this many elements need no allocation.
#define LOCAL 512

typedef struct {
  const double *X, *P;
  double *Out;
  ptrdiff_t N, K, strideX1, strideX2, strideOut1, strideOut2;
  numlet_order_method_t method;
  bool skip_nan;
  atomic_bool failed;
} job_t;

typedef struct {
  const job_t *job;
  const double *x;
  double *out;
  // How many elements come before 0 in a sort, or -1 until that is needed.
  ptrdiff_t negatives;
} lane_t;

// Selection takes -0 for 0. This gives the value of a rank the sign that a sort would.
static __attribute__((noinline)) double signed_zero(lane_t *lane, const ptrdiff_t rank) {
  if (lane->negatives < 0) {
    ptrdiff_t count = 0;
    for (ptrdiff_t j = 0; j < lane->job->N; j++) {
      const double value = lane->x[j * lane->job->strideX2];
      count += (value == value) & (int)(bits_of(value) >> 63);
    }
    lane->negatives = count;
  }
  return rank < lane->negatives ? -0.0 : 0.0;
}

// `pair` has the value of the position's rank and, if there is a fraction, of the next.
static void write_quantile(lane_t *lane, const ptrdiff_t k, const position_t at, const double *pair) {
  double result = pair[0] == 0 ? signed_zero(lane, at.rank) : pair[0];
  if (at.fraction > 0)
    result = interpolate(result, pair[1] == 0 ? signed_zero(lane, at.rank + 1) : pair[1], at.fraction);
  lane->out[k * lane->job->strideOut2] = result;
}

// Fills the results with NaN, and says so, if that is the answer for a lane with `count` other values.
static bool write_missing(const lane_t *lane, const ptrdiff_t count) {
  const job_t *job = lane->job;
  if (count > 0 && (count == job->N || job->skip_nan)) return false;
  for (ptrdiff_t k = 0; k < job->K; k++) lane->out[k * job->strideOut2] = NAN;
  return true;
}

// False if a rank lies outside its band.
static bool select_in_bands(lane_t *lane, const numlet_order_brackets_t *brackets) {
  const job_t *job = lane->job;
  const ptrdiff_t count = job->N - brackets->nans;
  if (write_missing(lane, count)) return true;
  for (ptrdiff_t k = 0; k < job->K; k++) {
    const numlet_order_band_t *band = brackets->bands + k;
    const position_t at = position_in(count, job->P[k], job->method);
    const ptrdiff_t first = at.rank - band->below, last = first + (at.fraction > 0);
    if (first < 0 || last >= band->inside) return false;
    if (band->low == band->high) {
      write_quantile(lane, k, at, (const double[]){band->low, band->low});
    } else {
      numlet_order_arrange(band->kept, band->inside, (const double[]){(double)first, (double)last}, 2);
      write_quantile(lane, k, at, band->kept + first);
    }
  }
  return true;
}

// False if the lane must be copied after all.
static bool select_by_brackets(lane_t *lane) {
  const job_t *job = lane->job;
  if (job->N < BRACKET_MIN_LENGTH || job->K > BRACKET_MAX_BANDS) return false;
  numlet_order_brackets_t brackets;
  const bool done = numlet_order_brackets(&brackets, lane->x, job->strideX2, job->N, job->P, job->K) &&
                    select_in_bands(lane, &brackets);
  free(brackets.memory);
  return done;
}

// `copy` has room for the lane, and then two ranks for each probability.
static void select_in_copy(lane_t *lane, double *copy) {
  const job_t *job = lane->job;
  copy_run(job->N, copy, 1, lane->x, job->strideX2);
  const ptrdiff_t count = numlet_order_nans_last(copy, job->N);
  if (write_missing(lane, count)) return;
  // Sorting a short lane takes less than listing its ranks.
  double *ranks = count > 32 ? copy + job->N : NULL;
  for (ptrdiff_t k = 0; ranks && k < job->K; k++) {
    const position_t at = position_in(count, job->P[k], job->method);
    ranks[2 * k] = (double)at.rank;
    ranks[2 * k + 1] = (double)(at.rank + (at.fraction > 0));
  }
  if (ranks && job->K > 1) numlet_order_arrange(ranks, 2 * job->K, NULL, 0);
  numlet_order_arrange(copy, count, ranks, 2 * job->K);
  for (ptrdiff_t k = 0; k < job->K; k++) {
    const position_t at = position_in(count, job->P[k], job->method);
    write_quantile(lane, k, at, copy + at.rank);
  }
}

static void select_lanes(void *context, const int part, const int64_t begin, const int64_t end) {
  job_t *job = context;
  const int64_t room = (int64_t)job->N + 2 * job->K;
  double local[LOCAL], *copy = room <= LOCAL ? local : NULL;
  (void)part;
  for (ptrdiff_t i = (ptrdiff_t)begin; i < end; i++) {
    lane_t lane = {job, job->X + i * job->strideX1, job->Out + i * job->strideOut1, -1};
    if (select_by_brackets(&lane)) continue;
    if (!copy && !(copy = allocate_doubles(room))) {
      job->failed = true;
      return;
    }
    select_in_copy(&lane, copy);
  }
  if (copy != local) free(copy);
}

bool numlet_order_quantiles(const int64_t M, const int64_t N, const double *X, const int64_t strideX1,
                            const int64_t strideX2, const int64_t K, const double *P,
                            const numlet_order_method_t method, const bool skip_nan, double *Out,
                            const int64_t strideOut1, const int64_t strideOut2) {
  job_t job = {X, P, Out, N, K, strideX1, strideX2, strideOut1, strideOut2, method, skip_nan, false};
  if (M > 0 && K > 0) numlet_parallel(M, ORDER_COST * N, select_lanes, &job);
  return !job.failed;
}
