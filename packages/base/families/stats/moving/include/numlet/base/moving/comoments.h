// The summary for covariances and correlations, by the method of moments.h.
typedef struct {
  vf64 count, pivot[2], sum[2], offset[2], xx, yy, xy;
} SIMD(summary_t);

NUMLET_INLINE SIMD(summary_t) SIMD(empty)(void) {
  const vf64 zero = {0};
  return (SIMD(summary_t)){zero, {zero, zero}, {zero, zero}, {zero, zero}, zero, zero, zero};
}

NUMLET_INLINE void SIMD(take)(SIMD(summary_t) * s, const vf64 x, const vf64 y, const bool hasty) {
  (void)hasty;
  const vi64 present = (x == x) & (y == y), opening = s->count == 0;
  s->count += (vf64)(present & (vi64)vf64_splat(1));
  const vf64 inverse = 1 / s->count;
  vf64 before[2], after[2];
  for (int side = 0; side < 2; side++) {
    const vf64 value = side ? y : x;
    s->pivot[side] = vf64_select(opening, value, s->pivot[side]);
    const vf64 shifted = value - s->pivot[side];
    before[side] = shifted - s->offset[side];
    s->sum[side] += (vf64)(present & (vi64)shifted);
    s->offset[side] = vf64_select(present, s->sum[side] * inverse, s->offset[side]);
    after[side] = shifted - s->offset[side];
  }
  s->xx += (vf64)(present & (vi64)(before[0] * after[0]));
  s->yy += (vf64)(present & (vi64)(before[1] * after[1]));
  s->xy += (vf64)(present & (vi64)(before[0] * after[1]));
}

// NaN where a side is constant, or its squares are out of range.
NUMLET_INLINE vf64 SIMD(correlation)(const vf64 xx, const vf64 yy, const vf64 xy) {
  const vf64 product = xx * yy, one = vf64_splat(1);
  const vi64 varies = (xx > 1e-300) & (yy > 1e-300), ordinary = varies & (product > 1e-300) & (product < 1e300);
  vf64 r = vf64_select(ordinary, xy / vf64_sqrt(product), vf64_splat(NAN));
  if (__builtin_expect(vmask_any(varies & ~ordinary), false)) {
    r = vf64_select(varies & ~ordinary & (xx + yy < 1e308), xy / vf64_sqrt(xx) / vf64_sqrt(yy), r);
  }
  return vf64_select(r > one, one, vf64_select(r < -one, -one, r));
}

NUMLET_INLINE vf64 SIMD(finish)(const SIMD(summary_t) * a, const SIMD(summary_t) * b, const vf64 count,
                                const vf64 correction, const bool hasty) {
  (void)hasty;
  const vf64 weight = b->count / count * a->count;
  const vi64 both = weight > 0;
  const vf64 dx = b->pivot[0] - a->pivot[0] + (b->offset[0] - a->offset[0]);
  const vf64 dy = b->pivot[1] - a->pivot[1] + (b->offset[1] - a->offset[1]);
  const vf64 xx = b->xx + (a->xx + (vf64)(both & (vi64)(dx * dx * weight)));
  const vf64 yy = b->yy + (a->yy + (vf64)(both & (vi64)(dy * dy * weight)));
  const vf64 xy = b->xy + (a->xy + (vf64)(both & (vi64)(dx * dy * weight)));
  if (MOVING_STATISTIC == MOVING_COVARIANCE) {
    // An infinite x spoils the squares, but can leave the products infinite.
    return vf64_select((count > correction) & (count > 0) & (xx == xx), xy / (count - correction), vf64_splat(NAN));
  }
  const vf64 r = SIMD(correlation)(xx, yy, xy);
  return MOVING_STATISTIC == MOVING_PCORR ? r : 1 - r;
}

#include "numlet/base/moving/blocks.h"
