// The summary for sums and means. A second sum, scaled by 2^-64, stands in where the first has overflowed.
typedef struct {
  vf64 count, sum, scaled;
} SIMD(summary_t);

// Unlike 0, -0 leaves whatever is added to it unchanged.
NUMLET_INLINE SIMD(summary_t) SIMD(empty)(void) { return (SIMD(summary_t)){{0}, vf64_splat(-0.0), vf64_splat(-0.0)}; }

NUMLET_INLINE void SIMD(take)(SIMD(summary_t) * s, const vf64 x, const vf64 y, const bool hasty) {
  (void)y;
  if (hasty) {
    s->sum += x;
    return;
  }
  const vi64 present = x == x;
  const vf64 term = vf64_select(present, x, vf64_splat(-0.0));
  s->count += (vf64)(present & (vi64)vf64_splat(1));
  s->sum += term;
  s->scaled += term * 0x1p-64;
}

NUMLET_INLINE vf64 SIMD(finish)(const SIMD(summary_t) * a, const SIMD(summary_t) * b, const vf64 count,
                                const vf64 correction, const bool hasty) {
  (void)correction;
  const bool mean = MOVING_STATISTIC == MOVING_MEAN;
  const vf64 sum = a->sum + b->sum;
  if (hasty) return mean ? sum / count : sum;
  const vi64 spoilt = sum - sum != 0;
  vf64 result = mean ? sum / count : (vf64)((vi64)sum & (count > 0));
  if (__builtin_expect(vmask_any(spoilt), false)) {
    const vf64 scaled = a->scaled + b->scaled;
    result = vf64_select(spoilt, (mean ? scaled / count : scaled) * 0x1p64, result);
  }
  return result;
}

#include "numlet/base/moving/blocks.h"
