// Vectors of complex numbers, whose real and imaginary parts alternate as they do in memory.
#undef COMPLEX_LANES
#undef PAIRS
#define COMPLEX_LANES (VECTOR_BYTES / 16)
#if COMPLEX_LANES == 4
#define PAIRS(re, im) ((vf64){re, im, re, im, re, im, re, im})
#elif COMPLEX_LANES == 2
#define PAIRS(re, im) ((vf64){re, im, re, im})
#else
#define PAIRS(re, im) ((vf64){re, im})
#endif

// The numbers p[0], p[stride], ...
NUMLET_INLINE vf64 SIMD(get)(const complex_t *p, const ptrdiff_t stride) {
#if COMPLEX_LANES == 4
  if (stride == 0) return _mm512_broadcast_f64x2(*p);
  if (stride == -1) {
    const vf64 v = vf64_load((const double *)(p - 3), 1);
    return _mm512_shuffle_f64x2(v, v, 0x1b);
  }
  if (stride != 1) {
    const vf64 low = _mm512_castpd256_pd512(_mm256_set_m128d(p[stride], *p));
    return _mm512_insertf64x4(low, _mm256_set_m128d(p[3 * stride], p[2 * stride]), 1);
  }
#elif COMPLEX_LANES == 2
  if (stride != 1) return _mm256_set_m128d(p[stride], *p);
#endif
  (void)stride;
  return vf64_load((const double *)p, 1);
}

#if COMPLEX_LANES < 4
// Consecutive real numbers, each as both parts of a lane.
NUMLET_INLINE vf64 SIMD(get_twice)(const double *p) {
#if COMPLEX_LANES == 2
  return _mm256_permute4x64_pd(_mm256_castpd128_pd256(_mm_loadu_pd(p)), 0x50);
#else
  return vf64_splat(*p);
#endif
}
#endif

NUMLET_INLINE void SIMD(put)(complex_t *p, const ptrdiff_t stride, const vf64 v) {
#if COMPLEX_LANES == 4
  if (stride == -1) {
    vf64_store((double *)(p - 3), 1, _mm512_shuffle_f64x2(v, v, 0x1b));
    return;
  }
  if (stride != 1) {
    for (int i = 0; i < COMPLEX_LANES; i++) p[i * stride] = (complex_t){v[2 * i], v[2 * i + 1]};
    return;
  }
#elif COMPLEX_LANES == 2
  if (stride != 1) {
    p[0] = _mm256_castpd256_pd128(v);
    p[stride] = _mm256_extractf128_pd(v, 1);
    return;
  }
#endif
  (void)stride;
  vf64_store((double *)p, 1, v);
}

// Each number as its parts `first` and `second`: 0 is the real part, and 1 the imaginary.
#undef PARTS
#if COMPLEX_LANES == 4
#define PARTS(v, first, second) _mm512_permute_pd(v, 0x55 * ((first) + 2 * (second)))
#elif COMPLEX_LANES == 2
#define PARTS(v, first, second) _mm256_permute_pd(v, 5 * ((first) + 2 * (second)))
#elif defined(__clang__)
#define PARTS(v, first, second) __builtin_shufflevector(v, v, first, second)
#else
#define PARTS(v, first, second) __builtin_shuffle(v, (vi64){first, second})
#endif

NUMLET_INLINE vf64 SIMD(conjugate)(const vf64 v) { return (vf64)((vi64)v ^ (vi64)PAIRS(0.0, -0.0)); }

// Times -i.
NUMLET_INLINE vf64 SIMD(rotate)(const vf64 v) { return SIMD(conjugate)(PARTS(v, 1, 0)); }

// A factor, laid out for `times`.
typedef struct {
  vf64 re, im;
} SIMD(factor_t);

NUMLET_INLINE SIMD(factor_t) SIMD(factor)(const vf64 w) {
  return (SIMD(factor_t)){PARTS(w, 0, 0), SIMD(conjugate)(PARTS(w, 1, 1))};
}

NUMLET_INLINE vf64 SIMD(times)(const vf64 v, const SIMD(factor_t) w) { return v * w.re - PARTS(v, 1, 0) * w.im; }

// y[k] = x[k * stride] * w[k]
NUMLET_INLINE void SIMD(multiply)(const ptrdiff_t count, const complex_t *x, const ptrdiff_t stride, const complex_t *w,
                                  complex_t *y) {
  ptrdiff_t k = 0;
  for (; k + COMPLEX_LANES <= count; k += COMPLEX_LANES)
    SIMD(put)(y + k, 1, SIMD(times)(SIMD(get)(x + k * stride, stride), SIMD(factor)(SIMD(get)(w + k, 1))));
  for (; k < count; k++) y[k] = times_baseline(x[k * stride], factor_baseline(w[k]));
}
