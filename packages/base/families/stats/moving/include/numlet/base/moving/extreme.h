// The summary for maxima. A minimum is the greatest of the negated values, negated.
typedef struct {
  vf64 count, greatest;
} SIMD(summary_t);

NUMLET_INLINE SIMD(summary_t) SIMD(empty)(void) { return (SIMD(summary_t)){{0}, vf64_splat(-INFINITY)}; }

// `a` if `b` is NaN. The bits that equal values share make 0 the greater of 0 and -0.
NUMLET_INLINE vf64 SIMD(greater)(const vf64 a, const vf64 b) {
  return (vf64)((vi64)vf64_select(b > a, b, a) & ((vi64)b | (a != b)));
}

NUMLET_INLINE void SIMD(take)(SIMD(summary_t) * s, const vf64 x, const vf64 y, const bool hasty) {
  (void)y, (void)hasty;
  s->count += (vf64)((x == x) & (vi64)vf64_splat(1));
  s->greatest = SIMD(greater)(s->greatest, MOVING_STATISTIC == MOVING_MIN ? -x : x);
}

NUMLET_INLINE vf64 SIMD(finish)(const SIMD(summary_t) * a, const SIMD(summary_t) * b, const vf64 count,
                                const vf64 correction, const bool hasty) {
  (void)correction, (void)hasty;
  const vf64 greatest = SIMD(greater)(a->greatest, b->greatest);
  return vf64_select(count > 0, MOVING_STATISTIC == MOVING_MIN ? -greatest : greatest, vf64_splat(NAN));
}

#include "numlet/base/moving/blocks.h"
