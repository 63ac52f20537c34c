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

#if NUMLET_BITS == 32
// Adds n columns of floats that lie side by side plainly, if that is exact, and says whether it was.
NUMLET_INLINE bool SIMD(add_columns)(SIMD(vstate_t) * v, const int n, const float *x, const int64_t stride2) {
  SIMD(sizes_t) sizes = SIMD(no_sizes)();
  vf64 run[2] = {vf64_splat(-0.0), vf64_splat(-0.0)};
#pragma GCC unroll 4
  for (int j = 0; j < n; j++, x += stride2) {
    NUMLET_OPAQUE(x);
    SIMD(meet)(&sizes, vf32_load(x, 1));
    for (int k = 0; k < 2; k++) run[k] += vf64_load(x + k * F64_LANES, 1);
  }
  if (!SIMD(adds_exactly)(sizes, DEPTH)) return false;
  for (int k = 0; k < 2; k++) vf64_two_sum(&v->sum[k], &v->error[k], run[k]);
  return true;
}
#endif

NUMLET_INLINE void SIMD(step)(const numlet_rows_t *rows, SIMD(vstate_t) * v, const int64_t done, const int n,
                              const real_t *x, const int64_t stride1, const int64_t stride2) {
  (void)rows, (void)done;
#if NUMLET_BITS == 32
  if (stride1 == 1 && SIMD(add_columns)(v, n, x, stride2)) return;
#endif
  vf64 sum[2] = {v->sum[0], v->sum[1]}, error[2] = {v->error[0], v->error[1]};
#pragma GCC unroll 2
  for (int j = 0; j < n; j++, x += stride2) {
    NUMLET_OPAQUE(x);
    for (int k = 0; k < 2; k++) vf64_two_sum(&sum[k], &error[k], vf64_load(x + k * F64_LANES * stride1, stride1));
  }
  *v = (SIMD(vstate_t)){{sum[0], sum[1]}, {error[0], error[1]}};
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
