// Sums, for each back end. Doubles are compensated one by one. A double has 29 bits to spare for floats, so those are
// added plainly in short runs, and only the runs' totals with compensation.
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
  for (int j = 1; j < n; j++) {
    if (NUMLET_BITS == 32) {
      run += vf64_load(x + j * stride2, stride1);
    } else {
      vf64_two_sum(&run, &error, vf64_load(x + j * stride2, stride1));
    }
  }
  vf64_two_sum(&sum, &error, run);
  *v = (SIMD(vstate_t)){sum, error};
}

NUMLET_INLINE state_t SIMD(state_of)(const numlet_rows_t *rows, const SIMD(vstate_t) * v, const int lane,
                                     const int64_t N) {
  (void)rows, (void)N;
  return (state_t){v->sum[lane], v->error[lane]};
}

NUMLET_INLINE state_t SIMD(along)(const numlet_rows_t *rows, const int64_t N, const real_t *x, const int64_t stride) {
  if (NUMLET_BITS == 64) return SIMD(sum_run)(N, x, stride, 1);
  const vf64 zero = vf64_splat(-0.0);
  state_t total = {-0.0, 0};
  for (int64_t i = 0; i < N;) {
    const int64_t stop = least(N, i + 128 * F64_LANES);
    vf64 run[4] = {zero, zero, zero, zero};
    for (; i + 4 * F64_LANES <= stop; i += 4 * F64_LANES) {
      for (int k = 0; k < 4; k++) run[k] += vf64_load(x + (i + k * F64_LANES) * stride, stride);
    }
    for (; i + F64_LANES <= stop; i += F64_LANES) run[0] += vf64_load(x + i * stride, stride);
    const vf64 lanes = (run[0] + run[1]) + (run[2] + run[3]);
    double sum = lanes[0];
    for (int k = 1; k < F64_LANES; k++) sum += lanes[k];
    for (; i < stop; i++) sum += x[i * stride];
    merge(rows, &total, (state_t){sum, 0});
  }
  return total;
}
