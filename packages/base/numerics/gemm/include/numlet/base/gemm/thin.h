// Products in which each element of the large matrix is used once, for each back end.

// c = sums + beta c. With beta = 0, c is not read.
NUMLET_INLINE void SIMD(blend)(const int64_t n, const real_t *sums, const real_t beta, real_t *c, const int64_t step) {
  for (int64_t j = 0; j < n; j++) c[j * step] = beta == 0 ? sums[j] : sums[j] + beta * c[j * step];
}

// One column of C, where the rows of A lie along memory: four dot products at a time.
NUMLET_INLINE void SIMD(dots_of)(const product_t *p, const int64_t stepA, const int64_t stepB) {
  const int64_t K = p->K;
  const real_t *x = p->b.data;
  for (int64_t i = 0; i < p->M; i += 4) {
    const real_t *row[4];
    vreal sum[4] = {{0}, {0}, {0}, {0}};
    for (int r = 0; r < 4; r++) row[r] = p->a.data + least(i + r, p->M - 1) * p->a.stride1;
    int64_t k = 0;
    for (; k + REAL_LANES <= K; k += REAL_LANES) {
      const vreal factor = vreal_load(x + k * stepB, stepB);
      for (int r = 0; r < 4; r++) sum[r] = vreal_fma(vreal_load(row[r] + k * stepA, stepA), factor, sum[r]);
    }
    real_t totals[4] = {0};
    for (int r = 0; r < 4; r++) {
      for (int lane = 0; k > 0 && lane < REAL_LANES; lane++) totals[r] += sum[r][lane];
      for (int64_t rest = k; rest < K; rest++) totals[r] += row[r][rest * stepA] * x[rest * stepB];
      totals[r] *= p->alpha;
    }
    SIMD(blend)(least(4, p->M - i), totals, p->beta, p->c.data + i * p->c.stride1, p->c.stride1);
  }
}

static void SIMD(dots)(const product_t *given) {
  const product_t p = *given;
  if (p.a.stride2 == 1 && p.b.stride1 == 1) {
    SIMD(dots_of)(&p, 1, 1);
  } else {
    SIMD(dots_of)(&p, p.a.stride2, p.b.stride1);
  }
}

// Adds `count` columns of A, each times its element of x, to the sums.
NUMLET_INLINE void SIMD(add_columns)(const int count, const int64_t rows, const real_t *a, const int64_t step,
                                     const real_t *x, const int64_t stepX, real_t *sums) {
  vreal factor[4];
  for (int k = 0; k < count; k++) factor[k] = vreal_splat(x[k * stepX]);
  int64_t i = 0;
  for (; i + REAL_LANES <= rows; i += REAL_LANES) {
    vreal sum = vreal_load(sums + i, 1);
    for (int k = 0; k < count; k++) sum = vreal_fma(vreal_load(a + k * step + i, 1), factor[k], sum);
    vreal_store(sums + i, 1, sum);
  }
  for (; i < rows; i++) {
    for (int k = 0; k < count; k++) sums[i] += a[k * step + i] * factor[k][0];
  }
}

// One column of C, where the columns of A are contiguous. The sums of a strip of rows stay in the first-level cache.
static void SIMD(columns)(const product_t *given) {
  const product_t p = *given;
  _Alignas(64) real_t sums[STRIP];
  for (int64_t i = 0; i < p.M; i += STRIP) {
    const int64_t rows = least(STRIP, p.M - i), step = p.a.stride2, stepX = p.b.stride1;
    memset(sums, 0, (size_t)rows * sizeof *sums);
    int64_t k = 0;
    for (; k + 4 <= p.K; k += 4)
      SIMD(add_columns)(4, rows, p.a.data + i + k * step, step, p.b.data + k * stepX, stepX, sums);
    for (; k < p.K; k++) SIMD(add_columns)(1, rows, p.a.data + i + k * step, step, p.b.data + k * stepX, stepX, sums);
    for (int64_t r = 0; r < rows; r++) sums[r] *= p.alpha;
    SIMD(blend)(rows, sums, p.beta, p.c.data + i * p.c.stride1, p.c.stride1);
  }
}

// K = 1, with contiguous rows of C.
static void SIMD(outer)(const product_t *given) {
  const product_t p = *given;
  for (int64_t i = 0; i < p.M; i++) {
    const real_t factor = p.alpha * p.a.data[i * p.a.stride1];
    real_t *c = p.c.data + i * p.c.stride1;
    int64_t j = 0;
    for (; j + REAL_LANES <= p.N; j += REAL_LANES) {
      const vreal term = factor * vreal_load(p.b.data + j * p.b.stride2, p.b.stride2);
      vreal_store(c + j, 1, p.beta == 0 ? term : term + p.beta * vreal_load(c + j, 1));
    }
    for (; j < p.N; j++) {
      const real_t term = factor * p.b.data[j * p.b.stride2];
      SIMD(blend)(1, &term, p.beta, c + j, 1);
    }
  }
}
