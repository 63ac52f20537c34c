// Each element becomes one positive double, with the leading bits of its value above those of its position, and the
// kernel sorts those. Elements that tie on the leading bits go round again with the next ones: three times at most.
#include <math.h>

#include "numlet/base/order/arrange.h"

// Added to each key, to make it a normal number. The 62 bits that a key has then keep it finite.
#define LEAST_KEY (UINT64_C(1) << 52)
#define KEY_BITS 62

typedef struct {
  const double *x;
  ptrdiff_t stride, n;
  int position_bits;
} lane_t;

// An integer that is ordered as the sort is.
static inline uint64_t ordinal_of(const double value) {
  const uint64_t bits = value == value ? bits_of(value) : bits_of(INFINITY) + 1;
  return bits ^ ((0 - (bits >> 63)) | UINT64_C(1) << 63);
}

// The bound holds even if another thread writes to the keys.
static inline ptrdiff_t position_of(const lane_t lane, const double key) {
  const ptrdiff_t position = (ptrdiff_t)(bits_of(key) & ((UINT64_C(1) << lane.position_bits) - 1));
  return position < lane.n ? position : 0;
}

// Sorts keys that are in order of position.
static void sort_keys(const lane_t lane, double *keys, const ptrdiff_t count, const int rounds) {
  uint64_t least = UINT64_MAX, most = 0;
  for (ptrdiff_t i = 0; i < count; i++) {
    const uint64_t ordinal = ordinal_of(lane.x[position_of(lane, keys[i]) * lane.stride]);
    least = ordinal < least ? ordinal : least;
    most = ordinal > most ? ordinal : most;
  }
  if (least == most) return;
  const int excess = 64 - __builtin_clzll(most - least) + lane.position_bits - KEY_BITS,
            shift = excess > 0 ? excess : 0;
  for (ptrdiff_t i = 0; i < count; i++) {
    const ptrdiff_t position = position_of(lane, keys[i]);
    const uint64_t leading = (ordinal_of(lane.x[position * lane.stride]) - least) >> shift;
    // The remainder changes nothing, unless another thread has written to the lane.
    keys[i] = double_of(LEAST_KEY + (leading << lane.position_bits | (uint64_t)position) % (UINT64_C(1) << KEY_BITS));
  }
  numlet_order_arrange(keys, count, NULL, 0);
  if (shift == 0 || rounds == 1) return;
  for (ptrdiff_t i = 1, start = 0; i <= count; i++) {
    if (i < count && (bits_of(keys[i]) ^ bits_of(keys[i - 1])) >> lane.position_bits == 0) continue;
    if (i - start > 1) sort_keys(lane, keys + start, i - start, rounds - 1);
    start = i;
  }
}

void numlet_order_positions(const double *x, const ptrdiff_t stride, const ptrdiff_t n, double *out) {
  const lane_t lane = {x, stride, n, 64 - __builtin_clzll((uint64_t)n)};
  for (ptrdiff_t i = 0; i < n; i++) out[i] = double_of((uint64_t)i);
  sort_keys(lane, out, n, 3);
  for (ptrdiff_t i = 0; i < n; i++) out[i] = (double)position_of(lane, out[i]);
}

typedef struct {
  const double *X;
  double *Out;
  ptrdiff_t N, stride1, stride2;
} job_t;

static void argsort_lanes(void *context, const int part, const int64_t begin, const int64_t end) {
  const job_t *job = context;
  (void)part;
  for (ptrdiff_t i = (ptrdiff_t)begin; i < end; i++)
    numlet_order_positions(job->X + i * job->stride1, job->stride2, job->N, job->Out + i * job->N);
}

void numlet_order_argsort(const int64_t M, const int64_t N, const double *X, const int64_t stride1,
                          const int64_t stride2, double *Out) {
  job_t job = {X, Out, (ptrdiff_t)N, (ptrdiff_t)stride1, (ptrdiff_t)stride2};
  if (M > 0 && N > 0) numlet_parallel(M, ORDER_COST * N, argsort_lanes, &job);
}
