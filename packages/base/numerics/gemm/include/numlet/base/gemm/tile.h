// The register tile, for each back end: TILE_ROWS rows of C, by up to TILE_VECTORS vectors.
#undef TILE_ROWS
#undef TILE_VECTORS
#if VECTOR_BYTES == 64 || defined(__aarch64__)
#define TILE_ROWS 8
#define TILE_VECTORS 3
#else
#define TILE_ROWS (VECTOR_BYTES == 32 ? 6 : 4)
#define TILE_VECTORS 2
#endif

// Adds `depth` products to `rows` by `columns` elements of C. B has whole vectors in each row, `strideB` apart.
NUMLET_INLINE void SIMD(tile_of)(const int vectors, const product_t *p, const int64_t depth, const matrix_t a,
                                 const real_t *b, const int64_t strideB, real_t *c, const int64_t rows,
                                 const int64_t columns, const real_t beta) {
  const int64_t strideC = p->c.stride1, stepC = p->c.stride2;
  const real_t *row[TILE_ROWS];
  vreal sum[TILE_ROWS][TILE_VECTORS];
  for (int i = 0; i < TILE_ROWS; i++) {
    __builtin_prefetch(c + least(i, rows - 1) * strideC + (columns - 1) * stepC, 1);
    // Spare rows repeat the last.
    row[i] = a.data + least(i, rows - 1) * a.stride1;
    for (int v = 0; v < vectors; v++) {
      sum[i][v] = (vreal){0};
      __builtin_prefetch(c + least(i, rows - 1) * strideC + least(v * REAL_LANES, columns - 1) * stepC, 1);
    }
  }
#if VECTOR_BYTES == 32
#pragma GCC unroll 4
#endif
  for (int64_t k = 0, at = 0; k < depth; k++, at += a.stride2, b += strideB) {
    vreal across[TILE_VECTORS];
    for (int v = 0; v < vectors; v++) across[v] = vreal_load(b + v * REAL_LANES, 1);
    for (int i = 0; i < TILE_ROWS; i++) {
      const vreal factor = vreal_splat(row[i][at]);
      for (int v = 0; v < vectors; v++) sum[i][v] = vreal_fma(factor, across[v], sum[i][v]);
    }
  }
  const real_t alpha = p->alpha;
  if (rows == TILE_ROWS && columns == vectors * REAL_LANES && stepC == 1) {
    for (int i = 0; i < TILE_ROWS; i++, c += strideC) {
      for (int v = 0; v < vectors; v++) {
        real_t *to = c + v * REAL_LANES;
        vreal_store(to, 1, beta == 0 ? alpha * sum[i][v] : alpha * sum[i][v] + beta * vreal_load(to, 1));
      }
    }
    return;
  }
  real_t spilled[TILE_ROWS][TILE_VECTORS * REAL_LANES];
  for (int i = 0; i < TILE_ROWS; i++) {
    for (int v = 0; v < vectors; v++) vreal_store(spilled[i] + v * REAL_LANES, 1, alpha * sum[i][v]);
  }
  for (int64_t i = 0; i < rows; i++) SIMD(blend)(columns, spilled[i], beta, c + i * strideC, stepC);
}

// Not inlined, so that the rows of A keep their registers.
static __attribute__((noinline)) void SIMD(tile)(const product_t *p, const int64_t depth, const matrix_t a,
                                                 const real_t *b, const int64_t strideB, real_t *c, const int64_t rows,
                                                 const int64_t columns, const real_t beta) {
  if (columns <= REAL_LANES) {
    SIMD(tile_of)(1, p, depth, a, b, strideB, c, rows, columns, beta);
  } else if (TILE_VECTORS == 2 || columns <= 2 * REAL_LANES) {
    SIMD(tile_of)(2, p, depth, a, b, strideB, c, rows, columns, beta);
  } else {
    SIMD(tile_of)(TILE_VECTORS, p, depth, a, b, strideB, c, rows, columns, beta);
  }
}
