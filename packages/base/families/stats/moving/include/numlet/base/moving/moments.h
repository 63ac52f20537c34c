// The summary for variances: Welford's sum of squares, with the mean held as an offset from the first value taken.
// That value is in every window that uses the summary, so values outside the window cannot cost it any bits.
typedef struct {
  vf64 count, pivot, sum, offset, squares;
} SIMD(summary_t);

NUMLET_INLINE SIMD(summary_t) SIMD(empty)(void) { return (SIMD(summary_t)){.count = {0}}; }

NUMLET_INLINE void SIMD(take)(SIMD(summary_t) * s, const vf64 x, const vf64 y, const bool hasty) {
  (void)y;
  const vi64 present = hasty ? ~(vi64){0} : x == x;
  s->pivot = vf64_select(s->count == 0, x, s->pivot);
  s->count += (vf64)(present & (vi64)vf64_splat(1));
  const vf64 shifted = x - s->pivot, before = shifted - s->offset;
  s->sum += (vf64)(present & (vi64)shifted);
  s->offset = hasty ? s->sum / s->count : vf64_select(present, s->sum / s->count, s->offset);
  s->squares += (vf64)(present & (vi64)(before * (shifted - s->offset)));
}

NUMLET_INLINE vf64 SIMD(finish)(const SIMD(summary_t) * a, const SIMD(summary_t) * b, const vf64 count,
                                const vf64 correction, const bool hasty) {
  const vf64 weight = b->count / count * a->count, distance = b->pivot - a->pivot + (b->offset - a->offset);
  const vf64 squares = b->squares + a->squares + (vf64)((weight > 0) & (vi64)(distance * distance * weight));
  vf64 variance = squares / (count - correction);
  if (!hasty) variance = vf64_select((count > correction) & (count > 0), variance, vf64_splat(NAN));
  return MOVING_STATISTIC == MOVING_STDEV ? vf64_sqrt(variance) : variance;
}

#include "numlet/base/moving/blocks.h"
