// A sweep reads and writes all the data once. It is one pass, or with AVX-512's 32 registers two: one of radix 4 and
// the next, of radix 4 or 2. The operations are the same either way, and so are the bits.

// Whether the pass i, over `count` transforms, shares a sweep with the next.
NUMLET_INLINE bool SIMD(is_paired)(const plan_t *plan, const ptrdiff_t i, const ptrdiff_t count) {
  const pass_t *pass = plan->passes + i;
  if (COMPLEX_LANES < 4 || i + 1 >= plan->pass_count || pass[0].radix != 4 || pass[1].radix % 2) return false;
  return (count == 1 ? pass[1].span : count) >= COMPLEX_LANES;
}

static bool SIMD(has_odd_sweeps)(const plan_t *plan) {
  ptrdiff_t sweeps = 0;
  for (ptrdiff_t i = 0, count = 1; i < plan->pass_count; sweeps++) {
    if (SIMD(is_paired)(plan, i, count)) count *= plan->passes[i++].radix;
    count *= plan->passes[i++].radix;
  }
  return sweeps % 2;
}

#if COMPLEX_LANES == 4
// The twiddle j of the butterfly p, or with a step of 1 those of the butterflies from p on.
NUMLET_INLINE SIMD(factor_t)
    SIMD(twiddle)(const int radix, const complex_t *w, const ptrdiff_t p, const int j, const int step) {
  w += p * (radix - 1) + j - 1;
  if (step) return SIMD(factor)(SIMD(get)(w, radix - 1));
  return (SIMD(factor_t)){vf64_splat((*w)[0]), SIMD(conjugate)(vf64_splat((*w)[1]))};
}

// The butterflies of two passes that make the outputs of the second's butterfly p. Output k of its transform j is left
// in v[j][k]. The inputs lie `far` apart.
NUMLET_INLINE void SIMD(two_columns)(const int radix, const pass_t pass[2], const ptrdiff_t p, const int step,
                                     const complex_t *x, const ptrdiff_t far, vf64 v[4][4]) {
  const complex_t *first = (const complex_t *)pass[0].roots + 4, *second = (const complex_t *)pass[1].roots + radix;
  const ptrdiff_t span = pass[1].span;
  UNROLLED for (int m = 0; m < radix; m++) {
    vf64 u[4];
    UNROLLED for (int j = 0; j < 4; j++) u[j] = SIMD(get)(x + (m + j * radix) * far, 1);
    SIMD(butterfly)(4, NULL, u);
    v[0][m] = u[0];
    UNROLLED for (int j = 1; j < 4; j++) v[j][m] = SIMD(times)(u[j], SIMD(twiddle)(4, first, p + m * span, j, step));
  }
  UNROLLED for (int j = 0; j < 4; j++) SIMD(butterfly)(radix, NULL, v[j]);
  if (span == 1) return;
  UNROLLED for (int k = 1; k < radix; k++) {
    const SIMD(factor_t) w = SIMD(twiddle)(radix, second, p, k, step);
    UNROLLED for (int j = 0; j < 4; j++) v[j][k] = SIMD(times)(v[j][k], w);
  }
}

// Stores lane i of each of four vectors side by side, from y[i * stride] on.
NUMLET_INLINE void SIMD(put_across)(complex_t *y, const ptrdiff_t stride, const vf64 a, const vf64 b, const vf64 c,
                                    const vf64 d) {
  const vf64 low_ab = _mm512_shuffle_f64x2(a, b, 0x44), high_ab = _mm512_shuffle_f64x2(a, b, 0xee);
  const vf64 low_cd = _mm512_shuffle_f64x2(c, d, 0x44), high_cd = _mm512_shuffle_f64x2(c, d, 0xee);
  SIMD(put)(y, 1, _mm512_shuffle_f64x2(low_ab, low_cd, 0x88));
  SIMD(put)(y + stride, 1, _mm512_shuffle_f64x2(low_ab, low_cd, 0xdd));
  SIMD(put)(y + 2 * stride, 1, _mm512_shuffle_f64x2(high_ab, high_cd, 0x88));
  SIMD(put)(y + 3 * stride, 1, _mm512_shuffle_f64x2(high_ab, high_cd, 0xdd));
}

// `radix` is that of the second pass.
NUMLET_INLINE void SIMD(two_passes)(const int radix, const pass_t *given, const ptrdiff_t count, const complex_t *x,
                                    complex_t *y) {
  const pass_t pass[2] = {given[0], given[1]};
  const ptrdiff_t span = pass[1].span;
  vf64 v[4][4];
  if (count == 1) {
    for (ptrdiff_t next = 0; next < span; next += COMPLEX_LANES) {
      const ptrdiff_t p = SIMD(within)(next, span);
      SIMD(two_columns)(radix, pass, p, 1, x + p, span, v);
      UNROLLED for (int k = 0; k < radix; k++)
          SIMD(put_across)(y + 4 * (p * radix + k), 4 * radix, v[0][k], v[1][k], v[2][k], v[3][k]);
    }
    return;
  }
  for (ptrdiff_t p = 0; p < span; p++, x += count, y += 4 * radix * count) {
    for (ptrdiff_t next = 0; next < count; next += COMPLEX_LANES) {
      const ptrdiff_t q = SIMD(within)(next, count);
      SIMD(two_columns)(radix, pass, p, 0, x + q, span * count, v);
      complex_t *to = y + q;
      UNROLLED for (int k = 0; k < radix; k++) {
        UNROLLED for (int j = 0; j < 4; j++, to += count) {
          NUMLET_OPAQUE(to);
          SIMD(put)(to, 1, v[j][k]);
        }
      }
    }
  }
}
#endif

// Runs the passes from `first` on, over `count` interleaved transforms. The sweeps write to a and b in turn, starting
// with a unless that is x. Returns where the result is.
static const complex_t *SIMD(run_passes)(const plan_t *plan, const ptrdiff_t first, ptrdiff_t count, const complex_t *x,
                                         complex_t *a, complex_t *b) {
  for (ptrdiff_t i = first; i < plan->pass_count; count *= plan->passes[i++].radix) {
    const pass_t *pass = &plan->passes[i];
    complex_t *y = x == a ? b : a;
    if (!SIMD(is_paired)(plan, i, count)) {
      SIMD(pass)(pass, count, x, y);
    } else {
#if COMPLEX_LANES == 4
      if (pass[1].radix == 4)
        SIMD(two_passes)(4, pass, count, x, y);
      else
        SIMD(two_passes)(2, pass, count, x, y);
      count *= plan->passes[i++].radix;
#endif
    }
    x = y;
  }
  return x;
}
