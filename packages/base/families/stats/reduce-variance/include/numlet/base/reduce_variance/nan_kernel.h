// Variances that skip NaN, for each back end. Each lane has its own count, so its pivot follows its mean after every
// few elements: Welford's update, n elements at a time. Removing their mean cancels at most a factor of n + 1.
#define REDUCE_LANES F64_LANES

typedef struct {
  vf64 count, pivot, rest, squares, error;
} SIMD(vstate_t);

NUMLET_INLINE SIMD(vstate_t) SIMD(start)(const numlet_rows_t *rows, const real_t *x, const int64_t stride1) {
  (void)rows, (void)x, (void)stride1;
  return (SIMD(vstate_t)){{0}, {0}, {0}, {0}, {0}};
}

NUMLET_INLINE void SIMD(take)(SIMD(vstate_t) * v, const int n, const real_t *x, const int64_t stride1,
                              const int64_t stride2, const double scale) {
  const vi64 is_empty = (vi64)(v->count == 0), one = (vi64)vf64_splat(1);
  vf64 pivot = v->pivot, count = {0}, linear = {0}, squares = {0};
  if (vmask_any(is_empty)) {
#pragma GCC unroll 1
    for (int j = 0; j < n; j++) {
      const vf64 value = vf64_load(x + j * stride2, stride1) * scale;
      pivot = vf64_select(is_empty & (vi64)(value == value), value, pivot);
    }
  }
#pragma GCC unroll 2
  for (int j = 0; j < n; j++) {
    const vf64 value = vf64_load(x + j * stride2, stride1) * scale;
    const vi64 is_number = (vi64)(value == value);
    const vf64 d = (vf64)(is_number & (vi64)(value - pivot));
    count += (vf64)(is_number & one);
    linear += d;
    squares += d * d;
  }
  v->count += count;
  const vf64 centred = linear - count * v->rest, shift = centred / vf64_max(v->count, (vf64)one);
  NUMLET_TWO_SUM(v->squares, v->error, squares - v->rest * (linear + centred) - centred * shift);
  vf64 rest = {0};
  NUMLET_TWO_SUM(pivot, rest, v->rest + shift);
  v->pivot = pivot;
  v->rest = rest;
}

NUMLET_INLINE void SIMD(step)(const numlet_rows_t *rows, SIMD(vstate_t) * v, const int64_t done, const int n,
                              const real_t *x, const int64_t stride1, const int64_t stride2) {
  (void)rows, (void)done;
  SIMD(take)(v, n, x, stride1, stride2, 1);
}

NUMLET_INLINE state_t SIMD(state_of)(const numlet_rows_t *rows, const SIMD(vstate_t) * v, const int lane,
                                     const int64_t N) {
  (void)rows, (void)N;
  return (state_t){v->count[lane], v->pivot[lane], v->rest[lane], {v->squares[lane], v->error[lane]}};
}

// Each lane of the vectors takes a share of one run.
NUMLET_INLINE state_t SIMD(run)(const numlet_rows_t *rows, const int64_t N, const real_t *x, const int64_t stride,
                                const double scale) {
  SIMD(vstate_t) v = SIMD(start)(rows, x, stride);
  const int64_t vectors = N / F64_LANES, whole = vectors * F64_LANES;
  for (int64_t i = 0; i < vectors; i += 2 * DEPTH)
    SIMD(take)(&v, (int)least(2 * DEPTH, vectors - i), x + i * F64_LANES * stride, stride, F64_LANES * stride, scale);
  if (whole < N) {
    real_t last[F64_LANES];
    for (int k = 0; k < F64_LANES; k++) last[k] = whole + k < N ? x[(whole + k) * stride] : NAN;
    SIMD(take)(&v, 1, last, 1, 0, scale);
  }
  state_t state = SIMD(state_of)(rows, &v, 0, N);
  for (int k = 1; k < F64_LANES; k++) merge(rows, &state, SIMD(state_of)(rows, &v, k, N));
  return state;
}

NUMLET_INLINE state_t SIMD(along)(const numlet_rows_t *rows, const int64_t N, const real_t *x, const int64_t stride) {
  return SIMD(run)(rows, N, x, stride, 1);
}
