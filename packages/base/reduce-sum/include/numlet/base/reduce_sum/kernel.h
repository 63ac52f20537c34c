// Sums, for each back end. Every addition is compensated.
#define REDUCE_LANES F64_LANES

typedef struct {
  vf64 sum, error;
} SIMD(vstate_t);

NUMLET_INLINE SIMD(vstate_t) SIMD(start)(const numlet_rows_t *rows, const real_t *x, const int64_t stride1) {
  (void)rows, (void)x, (void)stride1;
  return (SIMD(vstate_t)){vf64_splat(-0.0), {0}};
}

NUMLET_INLINE void SIMD(step)(const numlet_rows_t *rows, SIMD(vstate_t) * v, const int64_t done, const int n,
                              const real_t *x, const int64_t stride1, const int64_t stride2) {
  (void)rows, (void)done;
  vf64 sum = v->sum, error = v->error, run = vf64_load(x, stride1);
  for (int j = 1; j < n; j++) vf64_two_sum(&run, &error, vf64_load(x + j * stride2, stride1));
  vf64_two_sum(&sum, &error, run);
  *v = (SIMD(vstate_t)){sum, error};
}

NUMLET_INLINE state_t SIMD(state_of)(const numlet_rows_t *rows, const SIMD(vstate_t) * v, const int lane,
                                     const int64_t N) {
  (void)rows, (void)N;
  return (state_t){v->sum[lane], v->error[lane]};
}

NUMLET_INLINE state_t SIMD(along)(const numlet_rows_t *rows, const int64_t N, const real_t *x, const int64_t stride) {
  (void)rows;
  return SIMD(sum_run)(N, x, stride, 1);
}
