// Sums, for each back end. Every addition is compensated, or known to be exact.
// A state has two vectors of rows: one vector of floats, or with AVX2 a cache line of doubles.
#define REDUCE_LANES (2 * F64_LANES)

typedef struct {
  vf64 sum[2], error[2];
} SIMD(vstate_t);

NUMLET_INLINE SIMD(vstate_t) SIMD(start)(const numlet_rows_t *rows, const real_t *x, const int64_t stride1) {
  (void)rows, (void)x, (void)stride1;
  return (SIMD(vstate_t)){{vf64_splat(-0.0), vf64_splat(-0.0)}, {{0}, {0}}};
}

NUMLET_INLINE void SIMD(step)(const numlet_rows_t *rows, SIMD(vstate_t) * v, const int64_t done, const int n,
                              const real_t *x, const int64_t stride1, const int64_t stride2) {
  (void)rows, (void)done;
  bool is_exact = false;
#if NUMLET_BITS == 32
  if (stride1 == 1) {
    SIMD(sizes_t) sizes = SIMD(no_sizes)();
    for (int j = 0; j < n; j++) SIMD(meet)(&sizes, vf32_load(x + j * stride2, 1));
    is_exact = SIMD(adds_exactly)(sizes, DEPTH);
  }
#endif
  for (int k = 0; k < 2; k++) {
    const real_t *half = x + k * F64_LANES * stride1;
    vf64 sum = v->sum[k], error = v->error[k], run = vf64_load(half, stride1);
    if (is_exact) {
      for (int j = 1; j < n; j++) run += vf64_load(half + j * stride2, stride1);
    } else {
      for (int j = 1; j < n; j++) vf64_two_sum(&run, &error, vf64_load(half + j * stride2, stride1));
    }
    vf64_two_sum(&sum, &error, run);
    v->sum[k] = sum;
    v->error[k] = error;
  }
}

NUMLET_INLINE state_t SIMD(state_of)(const numlet_rows_t *rows, const SIMD(vstate_t) * v, const int lane,
                                     const int64_t N) {
  (void)rows, (void)N;
  return (state_t){v->sum[lane / F64_LANES][lane % F64_LANES], v->error[lane / F64_LANES][lane % F64_LANES]};
}

NUMLET_INLINE state_t SIMD(along)(const numlet_rows_t *rows, const int64_t N, const real_t *x, const int64_t stride) {
  (void)rows;
  return SIMD(sum_run)(N, x, stride, 1);
}
