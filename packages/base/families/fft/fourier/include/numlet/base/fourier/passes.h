// Stockham's passes, with the operations of lib/passes.ts in the same order.

// Transforms `radix` vectors in place. `roots` has the parts of the roots 1 and 2.
NUMLET_INLINE void SIMD(butterfly)(const int radix, const vf64 roots[4], vf64 v[]) {
  if (radix == 2) {
    const vf64 a = v[0];
    v[0] = a + v[1];
    v[1] = a - v[1];
  } else if (radix == 3) {
    const vf64 s = v[1] + v[2], u = v[0] + roots[0] * s, w = SIMD(rotate)(roots[1] * (v[1] - v[2]));
    v[0] += s;
    v[1] = u - w;
    v[2] = u + w;
  } else if (radix == 4) {
    const vf64 s = v[0] + v[2], t = v[1] + v[3], u = v[0] - v[2], w = SIMD(rotate)(v[1] - v[3]);
    v[0] = s + t;
    v[1] = u + w;
    v[2] = s - t;
    v[3] = u - w;
  } else {
    const vf64 s1 = v[1] + v[4], s2 = v[2] + v[3], d1 = v[1] - v[4], d2 = v[2] - v[3];
    const vf64 u1 = v[0] + roots[0] * s1 + roots[2] * s2, w1 = SIMD(rotate)(roots[1] * d1 + roots[3] * d2);
    const vf64 u2 = v[0] + roots[2] * s1 + roots[0] * s2, w2 = SIMD(rotate)(roots[3] * d1 - roots[1] * d2);
    v[0] = v[0] + s1 + s2;
    v[1] = u1 - w1;
    v[2] = u2 - w2;
    v[3] = u2 + w2;
    v[4] = u1 + w1;
  }
}

// One butterfly in each lane. Its inputs lie `far` apart and its outputs `near`; the lanes' outputs lie `stride` apart.
NUMLET_INLINE void SIMD(column)(const int radix, const vf64 roots[4], const SIMD(factor_t) twiddles[],
                                const bool is_last, const complex_t *x, const ptrdiff_t far, complex_t *y,
                                const ptrdiff_t near, const ptrdiff_t stride) {
  vf64 v[MAX_FIXED_RADIX];
  UNROLLED for (int j = 0; j < radix; j++) v[j] = SIMD(get)(x + j * far, 1);
  SIMD(butterfly)(radix, roots, v);
  UNROLLED for (int j = 0; j < radix; j++)
      SIMD(put)(y + j * near, stride, j == 0 || is_last ? v[j] : SIMD(times)(v[j], twiddles[j - 1]));
}

// Where vectors do not divide a loop, the last overlaps the one before it.
NUMLET_INLINE ptrdiff_t SIMD(within)(const ptrdiff_t index, const ptrdiff_t count) {
  return COMPLEX_LANES == 1 || index + COMPLEX_LANES <= count ? index : count - COMPLEX_LANES;
}

// A radix that is a constant, so that a butterfly stays in registers.
NUMLET_INLINE void SIMD(fixed_pass)(const int radix, const pass_t *pass, const ptrdiff_t count, const complex_t *x,
                                    complex_t *y) {
  const ptrdiff_t span = pass->span, far = span * count;
  const complex_t *w = (const complex_t *)pass->roots + radix;
  vf64 roots[4];
  UNROLLED for (int i = 0; i < 4; i++) roots[i] = vf64_splat(radix % 2 ? pass->roots[2 + i] : 0);
  SIMD(factor_t) twiddles[MAX_FIXED_RADIX - 1];
  if (span == 1) {
    for (ptrdiff_t next = 0; next < count; next += COMPLEX_LANES) {
      const ptrdiff_t q = SIMD(within)(next, count);
      SIMD(column)(radix, roots, NULL, true, x + q, far, y + q, count, 1);
    }
  } else if (count < COMPLEX_LANES) {
    // A single transform fills its vectors from neighbouring butterflies.
    for (ptrdiff_t next = 0; next < span; next += COMPLEX_LANES) {
      const ptrdiff_t p = SIMD(within)(next, span);
      UNROLLED for (int j = 0; j < radix - 1; j++) twiddles[j] =
          SIMD(factor)(SIMD(get)(w + p * (radix - 1) + j, radix - 1));
      SIMD(column)(radix, roots, twiddles, false, x + p, far, y + p * radix, 1, radix);
    }
  } else {
    for (ptrdiff_t p = 0; p < span; p++, w += radix - 1, x += count, y += radix * count) {
      UNROLLED for (int j = 0; j < radix - 1; j++) twiddles[j] = SIMD(factor)(SIMD(get)(w + j, 0));
      for (ptrdiff_t next = 0; next < count; next += COMPLEX_LANES) {
        const ptrdiff_t q = SIMD(within)(next, count);
        SIMD(column)(radix, roots, twiddles, false, x + q, far, y + q, count, 1);
      }
    }
  }
}

// Any odd radix, for at least a vector of transforms. The outputs k and radix - k share their products.
NUMLET_INLINE void SIMD(odd_pass)(const ptrdiff_t radix, const pass_t *pass, const ptrdiff_t count, const complex_t *x,
                                  complex_t *y) {
  const ptrdiff_t span = pass->span, far = span * count, half = radix / 2;
  const double *roots = pass->roots;
  const complex_t *w = (const complex_t *)roots + radix - 1;
  for (ptrdiff_t p = 0; p < span; p++, w += radix - 1, x += count, y += radix * count) {
    for (ptrdiff_t next = 0; next < count; next += COMPLEX_LANES) {
      const ptrdiff_t q = SIMD(within)(next, count);
      const vf64 first = SIMD(get)(x + q, 1);
      vf64 sums[NUMLET_FOURIER_MAX_RADIX / 2 + 1], differences[NUMLET_FOURIER_MAX_RADIX / 2 + 1], total = first;
      for (ptrdiff_t j = 1; j <= half; j++) {
        const vf64 a = SIMD(get)(x + q + j * far, 1), b = SIMD(get)(x + q + (radix - j) * far, 1);
        total += sums[j] = a + b;
        differences[j] = a - b;
      }
      SIMD(put)(y + q, 1, total);
      for (ptrdiff_t k = 1; k <= half; k++) {
        vf64 u = first, v = {0};
        for (ptrdiff_t j = 1, turn = k; j <= half; j++, turn += turn + k < radix ? k : k - radix) {
          u += roots[2 * turn] * sums[j];
          v += roots[2 * turn + 1] * differences[j];
        }
        vf64 low = u - SIMD(rotate)(v), high = u + SIMD(rotate)(v);
        if (span > 1) {
          low = SIMD(times)(low, SIMD(factor)(SIMD(get)(w + k, 0)));
          high = SIMD(times)(high, SIMD(factor)(SIMD(get)(w + radix - k, 0)));
        }
        SIMD(put)(y + q + k * count, 1, low);
        SIMD(put)(y + q + (radix - k) * count, 1, high);
      }
    }
  }
}

static void SIMD(pass)(const pass_t *pass, const ptrdiff_t count, const complex_t *x, complex_t *y) {
#if COMPLEX_LANES == 4
  if (count < COMPLEX_LANES) {
    pass_avx2(pass, count, x, y);
    return;
  }
#elif COMPLEX_LANES == 2
  if (count == 1 && (pass->span == 1 || pass->radix > MAX_FIXED_RADIX)) {
    pass_baseline(pass, count, x, y);
    return;
  }
#endif
  if (pass->radix == 2)
    SIMD(fixed_pass)(2, pass, count, x, y);
  else if (pass->radix == 3)
    SIMD(fixed_pass)(3, pass, count, x, y);
  else if (pass->radix == 4)
    SIMD(fixed_pass)(4, pass, count, x, y);
  else if (pass->radix == 5)
    SIMD(fixed_pass)(5, pass, count, x, y);
  // Radix 7 has a case of its own, as audio's rate of 44100 has that factor twice.
  else if (pass->radix == 7)
    SIMD(odd_pass)(7, pass, count, x, y);
  else
    SIMD(odd_pass)(pass->radix, pass, count, x, y);
}
