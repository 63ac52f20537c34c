// Minima, for each back end.
#define REDUCE_LANES REAL_LANES

typedef vreal SIMD(vstate_t);

// a < b ? a : b, so b where they are equal or either is NaN.
NUMLET_INLINE vreal SIMD(lesser)(const vreal a, const vreal b) {
#if VECTOR_BYTES == 32
  return _Generic(a[0], double : _mm256_min_pd((vf64)a, (vf64)b), float : _mm256_min_ps((vf32)a, (vf32)b));
#elif defined(__x86_64__)
  return _Generic(a[0], double : _mm_min_pd((vf64)a, (vf64)b), float : _mm_min_ps((vf32)a, (vf32)b));
#else
  return (vreal)vf32_select(a < b, (vf32)a, (vf32)b);
#endif
}

// The two orders differ only for zeros and NaN, and joining their bits then gives -0 or a NaN, as IEEE 754 asks.
NUMLET_INLINE vreal SIMD(minimum)(vreal a, vreal b, const bool skip) {
  if (skip) {
    a = (vreal)vf32_select(a == a, (vf32)a, (vf32)b);
    b = (vreal)vf32_select(b == b, (vf32)b, (vf32)a);
  }
  return (vreal)((vi64)SIMD(lesser)(a, b) | (vi64)SIMD(lesser)(b, a));
}

NUMLET_INLINE vreal SIMD(start)(const numlet_rows_t *rows, const real_t *x, const int64_t stride) {
  const vi64 sign = (vi64)vreal_splat(-0.0) & -(int64_t)(rows->mode & NUMLET_GREATEST);
  return (vreal)((vi64)vreal_load(x, stride) ^ sign);
}

NUMLET_INLINE void SIMD(step)(const numlet_rows_t *rows, vreal *v, const int64_t done, const int n, const real_t *x,
                              const int64_t stride1, const int64_t stride2) {
  (void)done;
  vreal lowest = *v;
  if (rows->mode & NUMLET_SKIP_NAN) {
    for (int j = 0; j < n; j++) lowest = SIMD(minimum)(lowest, SIMD(start)(rows, x + j * stride2, stride1), true);
  } else {
    for (int j = 0; j < n; j++) lowest = SIMD(minimum)(lowest, SIMD(start)(rows, x + j * stride2, stride1), false);
  }
  *v = lowest;
}

NUMLET_INLINE state_t SIMD(state_of)(const numlet_rows_t *rows, const vreal *v, const int lane, const int64_t N) {
  (void)rows, (void)N;
  return (*v)[lane];
}

// For N >= REAL_LANES. Reading an element twice does no harm, so the last vector ends at the last element.
NUMLET_INLINE state_t SIMD(lowest_of)(const numlet_rows_t *rows, const int64_t N, const real_t *x, const int64_t stride,
                                      const bool skip) {
  const vreal last = SIMD(start)(rows, x + (N - REAL_LANES) * stride, stride);
  vreal v[4] = {last, last, last, last};
  int64_t i = 0;
  for (; i + 4 * REAL_LANES <= N; i += 4 * REAL_LANES) {
    for (int k = 0; k < 4; k++)
      v[k] = SIMD(minimum)(v[k], SIMD(start)(rows, x + (i + k * REAL_LANES) * stride, stride), skip);
  }
  for (; i + REAL_LANES < N; i += REAL_LANES)
    v[0] = SIMD(minimum)(v[0], SIMD(start)(rows, x + i * stride, stride), skip);
  vreal all = SIMD(minimum)(SIMD(minimum)(v[0], v[1], skip), SIMD(minimum)(v[2], v[3], skip), skip);
  // Halves, then quarters and so on are exchanged, with no branch that the data could mislead.
#if VECTOR_BYTES == 32
  all = SIMD(minimum)(all, (vreal)_mm256_permute2f128_pd((vf64)all, (vf64)all, 1), skip);
  all = SIMD(minimum)(all, (vreal)_mm256_permute_pd((vf64)all, 5), skip);
#else
  all = SIMD(minimum)(all, (vreal)(vi64){((vi64)all)[1], ((vi64)all)[0]}, skip);
#endif
  return NUMLET_BITS == 64 ? all[0] : SIMD(minimum)(all, vreal_splat(all[1]), skip)[0];
}

NUMLET_INLINE state_t SIMD(along)(const numlet_rows_t *rows, const int64_t N, const real_t *x, const int64_t stride) {
  if (N >= REAL_LANES) {
    return rows->mode & NUMLET_SKIP_NAN ? SIMD(lowest_of)(rows, N, x, stride, true)
                                        : SIMD(lowest_of)(rows, N, x, stride, false);
  }
  const double sign = rows->mode & NUMLET_GREATEST ? -1 : 1;
  state_t lowest = *x * sign;
  for (int64_t i = 1; i < N; i++) merge(rows, &lowest, x[i * stride] * sign);
  return lowest;
}
