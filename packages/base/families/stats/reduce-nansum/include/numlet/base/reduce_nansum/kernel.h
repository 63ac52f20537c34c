// Sums that skip NaN, for each back end. A NaN is replaced by -0, which changes no sum.
#define REDUCE_LANES F64_LANES

typedef struct {
  vi64 count;
  vf64 sum, error;
} SIMD(vstate_t);

NUMLET_INLINE SIMD(vstate_t) SIMD(start)(const numlet_rows_t *rows, const real_t *x, const int64_t stride1) {
  (void)rows, (void)x, (void)stride1;
  return (SIMD(vstate_t)){{0}, vf64_splat(-0.0), {0}};
}

NUMLET_INLINE void SIMD(take)(SIMD(vstate_t) * v, const vf64 x) {
  const vi64 is_number = (vi64)(x == x);
  v->count -= is_number;
  vf64_two_sum(&v->sum, &v->error, vf64_select(is_number, x, vf64_splat(-0.0)));
}

NUMLET_INLINE void SIMD(step)(const numlet_rows_t *rows, SIMD(vstate_t) * v, const int64_t done, const int n,
                              const real_t *x, const int64_t stride1, const int64_t stride2) {
  (void)rows, (void)done;
  SIMD(vstate_t) local = *v;
  for (int j = 0; j < n; j++) SIMD(take)(&local, vf64_load(x + j * stride2, stride1));
  *v = local;
}

NUMLET_INLINE state_t SIMD(state_of)(const numlet_rows_t *rows, const SIMD(vstate_t) * v, const int lane,
                                     const int64_t N) {
  (void)rows, (void)N;
  return (state_t){(double)v->count[lane], {v->sum[lane], v->error[lane]}};
}

NUMLET_INLINE state_t SIMD(along)(const numlet_rows_t *rows, const int64_t N, const real_t *x, const int64_t stride) {
  SIMD(vstate_t) even = SIMD(start)(rows, x, stride), odd = even;
  int64_t i = 0;
  for (; i + 2 * F64_LANES <= N; i += 2 * F64_LANES) {
    SIMD(take)(&even, vf64_load(x + i * stride, stride));
    SIMD(take)(&odd, vf64_load(x + (i + F64_LANES) * stride, stride));
  }
  even.count += odd.count;
  even.error += odd.error;
  vf64_two_sum(&even.sum, &even.error, odd.sum);
  state_t state = SIMD(state_of)(rows, &even, 0, N);
  for (int k = 1; k < F64_LANES; k++) merge(rows, &state, SIMD(state_of)(rows, &even, k, N));
  return i < N ? with_elements(state, N - i, x + i * stride, stride, 1) : state;
}
