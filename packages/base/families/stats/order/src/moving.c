// A lane is cut into segments of a few windows, and each is sorted once. A window is then a set of ranks, in which a
// cursor follows the quantile by a step or two for each value. lib/moving.ts is its twin.
#include <stdatomic.h>

#include "numlet/base/order/arrange.h"
#include "numlet/base/order/position.h"
#include "numlet/base/order/rank_set.h"

typedef struct {
  const double *X;
  double *Out;
  ptrdiff_t N, window, min_count, strideX1, strideX2, strideOut1, strideOut2;
  // A segment gives `step` results, and has the history of the first before them. A lane has `segments`.
  ptrdiff_t step, segments;
  double p;
  numlet_order_method_t method;
  atomic_bool failed;
} job_t;

typedef struct {
  double *sorted;
  uint64_t *words;
  uint32_t *ranks;
} room_t;

// Writes the results of the n elements of a segment, but for the first `history`.
static void slide(const job_t *job, const room_t room, const double *x, double *out, const ptrdiff_t n,
                  const ptrdiff_t history) {
  const ptrdiff_t window = job->window, least = job->min_count > 1 ? job->min_count : 1;
  double *sorted = room.sorted;
  uint32_t *ranks = room.ranks, numbers = 0;
  numlet_order_positions(x, job->strideX2, n, sorted);
  for (ptrdiff_t rank = 0; rank < n; rank++) {
    const ptrdiff_t i = (ptrdiff_t)sorted[rank];
    const double value = sorted[rank] = x[i * job->strideX2];
    ranks[i] = (uint32_t)rank;
    numbers += value == value;
  }
  const rank_set_t set = empty_set(room.words, n);
  // The set has `count` members, of which `below` are less than the cursor. `at` is the position among `placed`.
  ptrdiff_t count = 0, below = 0, placed = 0;
  position_t at = {0, 0};
  uint32_t cursor = 0;
  for (ptrdiff_t i = 0; i < n; i++) {
    if (ranks[i] < numbers) {
      set_toggle(&set, ranks[i]);
      count++;
      below += ranks[i] < cursor;
    }
    if (i >= window && ranks[i - window] < numbers) {
      set_toggle(&set, ranks[i - window]);
      count--;
      below -= ranks[i - window] < cursor;
    }
    if (i < history) continue;
    double result = NAN;
    if (count >= least) {
      if (count != placed) at = position_in(placed = count, job->p, job->method);
      for (; below > at.rank; below--) cursor = set_previous(&set, cursor);
      if (!set_has(&set, cursor)) cursor = set_next(&set, cursor);
      for (; below < at.rank; below++) cursor = set_next(&set, cursor);
      result = sorted[cursor];
      if (at.fraction > 0) result = interpolate(result, sorted[set_next(&set, cursor)], at.fraction);
    }
    out[i * job->strideOut2] = result;
  }
}

static void slide_segments(void *context, const int part, const int64_t begin, const int64_t end) {
  job_t *job = context;
  const ptrdiff_t span = job->segments > 1 ? job->step + job->window - 1 : job->N;
  const room_t room = {allocate_doubles(span), malloc((size_t)set_words(span) * sizeof(uint64_t)),
                       malloc((size_t)span * sizeof(uint32_t))};
  (void)part;
  if (!room.sorted || !room.words || !room.ranks) job->failed = true;
  for (int64_t item = begin; item < end && !job->failed; item++) {
    const ptrdiff_t lane = item / job->segments, start = item % job->segments * job->step;
    const ptrdiff_t n = job->N - start < span ? job->N - start : span;
    slide(job, room, job->X + lane * job->strideX1 + start * job->strideX2,
          job->Out + lane * job->strideOut1 + start * job->strideOut2, n, start > 0 ? job->window - 1 : 0);
  }
  free(room.ranks);
  free(room.words);
  free(room.sorted);
}

bool numlet_order_moving(const int64_t M, const int64_t N, const int64_t window, const int64_t min_count,
                         const double p, const numlet_order_method_t method, const double *X, const int64_t strideX1,
                         const int64_t strideX2, double *Out, const int64_t strideOut1, const int64_t strideOut2) {
  if (M <= 0 || N <= 0) return true;
  // The ranks of a short window fill one or two words, and are sorted by a single network.
  const int64_t span = window <= 16 ? 64 : window <= 48 ? 128 : 4 * window, step = span - (window - 1);
  if (span > NUMLET_ORDER_MAX_INDEX && N > NUMLET_ORDER_MAX_INDEX) return false;
  const int64_t segments = N <= span ? 1 : (N - span - 1) / step + 2;
  job_t job = {X,          Out,        N,    window,   min_count, strideX1, strideX2,
               strideOut1, strideOut2, step, segments, p,         method,   false};
  numlet_parallel(M * segments, ORDER_COST * (N < span ? N : span), slide_segments, &job);
  return !job.failed;
}
