// Running sums, for each back end. A run is first taken on trust, and again with care if it did not stay finite.
// An error is subtracted as 0 - error, which unlike adding it keeps a sum of -0.

// F64_LANES rows from row i, over n columns from column j. It leaves the states as they were unless it succeeds.
NUMLET_INLINE bool SIMD(rows)(const numlet_scan_t *s, const int64_t i, const int64_t j, const int64_t n,
                              const int64_t strideY1, const int64_t strideX1) {
  double *state = (double *)(s->states + i);
  if (vmask_any(vf64_load(state + 2, 3) != 1)) return false;
  const real_t *x = (const real_t *)s->x + i * strideX1 + j * s->strideX2;
  real_t *y = (real_t *)s->y + i * strideY1 + j * s->strideY2;
  vf64 sum = vf64_load(state, 3), error = vf64_load(state + 1, 3);
  for (int64_t k = 0; k < n; k++) {
    vf64_two_sum(&sum, &error, vf64_load(x + k * s->strideX2, strideX1));
    vf64_store(y + k * s->strideY2, strideY1, sum - (0 - error));
  }
  if (vmask_any(error - error != 0)) return false;
  vf64_store(state, 3, sum);
  vf64_store(state + 1, 3, error);
  return true;
}

// The same for one row.
NUMLET_INLINE bool SIMD(row)(const numlet_scan_t *s, const int64_t i, const int64_t j, const int64_t n) {
  numlet_running_t state = s->states[i];
  if (state.scale != 1) return false;
  const real_t *x = (const real_t *)s->x + i * s->strideX1 + j * s->strideX2;
  real_t *y = (real_t *)s->y + i * s->strideY1 + j * s->strideY2;
  for (int64_t k = 0; k < n; k++) {
    NUMLET_TWO_SUM(state.sum, state.error, x[k * s->strideX2]);
    y[k * s->strideY2] = (real_t)(state.sum - (0 - state.error));
  }
  if (!isfinite(state.error)) return false;
  s->states[i] = state;
  return true;
}

static void SIMD(strips_task)(void *context, const int part, const int64_t begin, const int64_t end) {
  (void)part;
  const numlet_scan_t s = *(const numlet_scan_t *)context;
  const int64_t width = strip_width(&s), run = is_side_by_side(&s) && s.M > 16 ? SHORT_RUN : LONG_RUN;
  const bool is_dense = s.strideX1 == 1 && s.strideY1 == 1;
  for (int64_t first = begin * width; first < least(end * width, s.M); first += width) {
    const int64_t last = least(first + width, s.M);
    for (int64_t j = 0; j < s.N; j += run) {
      const int64_t n = least(run, s.N - j);
      int64_t i = first;
      for (; i + F64_LANES <= last; i += F64_LANES) {
        if (is_dense ? SIMD(rows)(&s, i, j, n, 1, 1) : SIMD(rows)(&s, i, j, n, s.strideY1, s.strideX1)) continue;
        for (int k = 0; k < F64_LANES; k++) careful_row(&s, i + k, j, j + n);
      }
      for (; i < last; i++) {
        if (!SIMD(row)(&s, i, j, n)) careful_row(&s, i, j, j + n);
      }
    }
  }
}
