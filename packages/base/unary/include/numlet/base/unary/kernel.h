// The loops of a unary operation, for each back end.

NUMLET_INLINE void SIMD(unary_loop)(const int64_t n, const real_t *x, const int64_t sx, real_t *y, const int64_t sy) {
  int64_t k = 0;
  for (; k + 2 * REAL_LANES <= n; k += 2 * REAL_LANES) {
    const vreal a = vreal_load(x + k * sx, sx), b = vreal_load(x + (k + REAL_LANES) * sx, sx);
    vreal_store(y + k * sy, sy, UNARY_VECTOR(a));
    vreal_store(y + (k + REAL_LANES) * sy, sy, UNARY_VECTOR(b));
  }
  for (; k < n; k++) y[k * sy] = UNARY_SCALAR(x[k * sx]);
}

NUMLET_INLINE void SIMD(unary_run)(const unary_t *u, const int64_t i, const int64_t j, const int64_t n) {
  const real_t *x = u->x + i * u->strideX1 + j * u->strideX2;
  real_t *y = u->y + i * u->strideY1 + j * u->strideY2;
  if (u->strideY2 != 1) {
    SIMD(unary_loop)(n, x, u->strideX2, y, u->strideY2);
  } else if (u->strideX2 != 1) {
    SIMD(unary_loop)(n, x, u->strideX2, y, 1);
  } else {
    SIMD(unary_loop)(n, x, 1, y, 1);
  }
}

// A part is a range of elements, counted row by row.
static void SIMD(unary_elements)(void *context, const int part, const int64_t begin, const int64_t end) {
  (void)part;
  const unary_t u = *(const unary_t *)context;
  for (numlet_run_t r = numlet_first_run(u.N, begin, end); r.n; numlet_next_run(&r)) SIMD(unary_run)(&u, r.i, r.j, r.n);
}

// For x laid out across y. A part is a range of rows, taken in strips whose cache lines of x last to the next row.
static void SIMD(unary_strips)(void *context, const int part, const int64_t begin, const int64_t end) {
  (void)part;
  const unary_t u = *(const unary_t *)context;
  for (int64_t j = 0; j < u.N; j += UNARY_STRIP) {
    for (int64_t i = begin; i < end; i++) SIMD(unary_run)(&u, i, j, u.N - j < UNARY_STRIP ? u.N - j : UNARY_STRIP);
  }
}
