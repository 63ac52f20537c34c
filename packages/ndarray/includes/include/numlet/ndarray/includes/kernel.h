// The search, for each back end.

// The first k below n at which x and v are equal, or n.
NUMLET_INLINE int64_t SIMD(match_loop)(const int64_t n, const real_t *x, const int64_t sx, const real_t *v,
                                       const int64_t sv) {
  int64_t k = 0;
  for (; k + 4 * REAL_LANES <= n; k += 4 * REAL_LANES) {
    vi64 hits = {0};
#pragma GCC unroll 4
    for (int g = 0; g < 4; g++) {
      const int64_t at = k + g * REAL_LANES;
      hits |= (vi64)(vreal_load(x + at * sx, sx) == (sv == 0 ? vreal_splat(*v) : vreal_load(v + at * sv, sv)));
    }
    if (vmask_any(hits)) break;
  }
  while (k < n && x[k * sx] != v[k * sv]) k++;
  return k;
}

NUMLET_INLINE int64_t SIMD(match)(const int64_t n, const real_t *x, const int64_t sx, const real_t *v,
                                  const int64_t sv) {
  if (sx == 1 && sv == 0) return SIMD(match_loop)(n, x, 1, v, 0);
  if (sx == 1 && sv == 1) return SIMD(match_loop)(n, x, 1, v, 1);
  return SIMD(match_loop)(n, x, sx, v, sv);
}

// For rows that lie along memory. A part is a range of elements, counted row by row.
static void SIMD(search_rows)(void *context, const int part, const int64_t begin, const int64_t end) {
  (void)part;
  const search_t s = *(const search_t *)context;
  for (numlet_run_t r = numlet_first_run(s.N, begin, end); r.n; numlet_next_run(&r)) {
    if (is_found(&s, r.i)) continue;
    const real_t *x = s.x + r.i * s.stride1 + r.j * s.stride2;
    if (SIMD(match)(r.n, x, s.stride2, s.values + r.i * s.strideValues, 0) < r.n) set_found(&s, r.i);
  }
}

// For rows that lie across memory. A part is a range of elements, counted column by column.
static void SIMD(search_columns)(void *context, const int part, const int64_t begin, const int64_t end) {
  (void)part;
  const search_t s = *(const search_t *)context;
  // Every row before this one has its answer.
  int64_t open = 0;
  for (numlet_run_t r = numlet_first_run(s.M, begin, end); r.n; numlet_next_run(&r)) {
    while (open < s.M && is_found(&s, open)) open++;
    if (open == s.M) return;
    const real_t *x = s.x + r.i * s.stride2;
    const int64_t stop = r.j + r.n;
    for (int64_t i = r.j > open ? r.j : open; i < stop; i++) {
      i += SIMD(match)(stop - i, x + i * s.stride1, s.stride1, s.values + i * s.strideValues, s.strideValues);
      if (i < stop && !is_found(&s, i)) set_found(&s, i);
    }
  }
}
