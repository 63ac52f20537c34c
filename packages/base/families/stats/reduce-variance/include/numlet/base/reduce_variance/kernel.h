// Variances, for each back end. Across rows memory is read once: each row sums its deviations from a pivot, and their
// squares, and the pivot moves to the mean whenever the count has doubled. At least half the data are then centred
// on it, so removing the mean cancels at most one bit.
#define REDUCE_LANES F64_LANES

typedef struct {
  vf64 pivot, linear, linear_error, squares, squares_error;
} SIMD(vstate_t);

NUMLET_INLINE SIMD(vstate_t) SIMD(start)(const numlet_rows_t *rows, const real_t *x, const int64_t stride1) {
  (void)rows;
  return (SIMD(vstate_t)){vf64_load(x, stride1), {0}, {0}, {0}, {0}};
}

NUMLET_INLINE void SIMD(recentre)(SIMD(vstate_t) * v, const double count) {
  const vf64 linear = v->linear + v->linear_error, pivot = v->pivot + linear * (1 / count), shift = pivot - v->pivot;
  v->pivot = pivot;
  v->linear = linear - shift * count;
  v->linear_error = (vf64){0};
  NUMLET_TWO_SUM(v->squares, v->squares_error, -shift * (linear + v->linear));
}

NUMLET_INLINE void SIMD(step)(const numlet_rows_t *rows, SIMD(vstate_t) * v, const int64_t done, const int n,
                              const real_t *x, const int64_t stride1, const int64_t stride2) {
  (void)rows;
  vf64 linear = {0}, squares = {0};
  if (done == 0) {
    vf64 shift = {0};
    for (int j = 1; j < n; j++) shift += vf64_load(x + j * stride2, stride1) - v->pivot;
    v->pivot += shift * (1.0 / n);
  } else if ((done & (done - 1)) == 0) {
    SIMD(recentre)(v, (double)done);
  }
  for (int j = 0; j < n; j++) {
    const vf64 d = vf64_load(x + j * stride2, stride1) - v->pivot;
    linear += d;
    squares += d * d;
  }
  NUMLET_TWO_SUM(v->linear, v->linear_error, linear);
  NUMLET_TWO_SUM(v->squares, v->squares_error, squares);
}

NUMLET_INLINE state_t SIMD(state_of)(const numlet_rows_t *rows, const SIMD(vstate_t) * v, const int lane,
                                     const int64_t N) {
  (void)rows;
  const double linear = v->linear[lane] + v->linear_error[lane], rest = linear / (double)N;
  return (state_t){(double)N, v->pivot[lane], rest, {v->squares[lane] - linear * rest, v->squares_error[lane]}};
}

NUMLET_INLINE state_t SIMD(along)(const numlet_rows_t *rows, const int64_t N, const real_t *x, const int64_t stride) {
  (void)rows;
  return SIMD(spread_run)(N, x, stride, 1);
}
