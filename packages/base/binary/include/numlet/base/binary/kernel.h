// The loops of a binary operation, for each back end.

// A vector of an operand. One that repeats an element has it in `held`, as the compiler cannot tell that z leaves it
// alone.
#define BINARY_LOAD(p, stride, held, k) \
  (__builtin_constant_p(stride) && stride == 0 ? held : vreal_load(p + (k)*stride, stride))

NUMLET_INLINE void SIMD(binary_loop)(const int64_t n, const real_t *x, const int64_t sx, const real_t *y,
                                     const int64_t sy, real_t *z, const int64_t sz) {
  const vreal x0 = vreal_splat(*x), y0 = vreal_splat(*y);
  int64_t k = 0;
  if (sz == 1 && n >= BINARY_LONG) {
    // A store that straddles two cache lines costs double.
    const int64_t head = (int64_t)(-(uintptr_t)z % VECTOR_BYTES / sizeof *z);
    for (; k < head; k++) z[k] = x[k * sx] BINARY_OPERATOR y[k * sy];
  }
  for (; k + 2 * REAL_LANES <= n; k += 2 * REAL_LANES) {
    const vreal a = BINARY_LOAD(x, sx, x0, k) BINARY_OPERATOR BINARY_LOAD(y, sy, y0, k);
    const vreal b = BINARY_LOAD(x, sx, x0, k + REAL_LANES) BINARY_OPERATOR BINARY_LOAD(y, sy, y0, k + REAL_LANES);
    vreal_store(z + k * sz, sz, a);
    vreal_store(z + (k + REAL_LANES) * sz, sz, b);
  }
  if (k + REAL_LANES <= n) {
    vreal_store(z + k * sz, sz, BINARY_LOAD(x, sx, x0, k) BINARY_OPERATOR BINARY_LOAD(y, sy, y0, k));
    k += REAL_LANES;
  }
  // The bound shows the compiler that this tail is not worth vectorising.
  for (int left = 1; left < REAL_LANES && k < n; left++, k++) z[k * sz] = x[k * sx] BINARY_OPERATOR y[k * sy];
}

NUMLET_INLINE void SIMD(binary_rows)(const binary_t *b, const int64_t sx, const int64_t sy, const int64_t sz) {
  const binary_t c = *b;
  for (int64_t i = 0; i < c.M; i++) {
    SIMD(binary_loop)(c.N, c.x + i * c.strideX1, sx, c.y + i * c.strideY1, sy, c.z + i * c.strideZ1, sz);
  }
}

// M rows and N columns from element (i, j). The loop is chosen once for all the rows, which may be short.
static void SIMD(binary_block)(const binary_t *whole, const int64_t i, const int64_t j, const int64_t M,
                               const int64_t N) {
  binary_t b = *whole;
  const int64_t sx = b.strideX2, sy = b.strideY2;
  b.M = M;
  b.N = N;
  b.x += i * b.strideX1 + j * sx;
  b.y += i * b.strideY1 + j * sy;
  b.z += i * b.strideZ1 + j * b.strideZ2;
  if (b.strideZ2 != 1) {
    SIMD(binary_rows)(&b, sx, sy, b.strideZ2);
  } else if (sx == 1 && sy == 1) {
    SIMD(binary_rows)(&b, 1, 1, 1);
  } else if (sx == 1 && sy == 0) {
    SIMD(binary_rows)(&b, 1, 0, 1);
  } else if (sx == 0 && sy == 1) {
    SIMD(binary_rows)(&b, 0, 1, 1);
  } else {
    SIMD(binary_rows)(&b, sx, sy, 1);
  }
}

// A part is a range of elements, counted row by row: the end of a row, whole rows, and the start of another.
static void SIMD(binary_elements)(void *context, const int part, int64_t begin, const int64_t end) {
  (void)part;
  const binary_t *b = context;
  while (begin < end) {
    const numlet_run_t run = numlet_first_run(b->N, begin, end);
    const int64_t rows = run.n == b->N ? run.left / b->N : 1;
    SIMD(binary_block)(b, run.i, run.j, rows, run.n);
    begin += rows * run.n;
  }
}

// For an input laid out across z. A part is a range of rows, taken in tiles whose cache lines last to the next row.
static void SIMD(binary_tiles)(void *context, const int part, const int64_t begin, const int64_t end) {
  (void)part;
  const binary_t *b = context;
  for (int64_t i = begin; i < end; i += BINARY_TILE_ROWS) {
    const int64_t rows = end - i < BINARY_TILE_ROWS ? end - i : BINARY_TILE_ROWS;
    for (int64_t j = 0; j < b->N; j += BINARY_TILE_COLUMNS) {
      SIMD(binary_block)(b, i, j, rows, b->N - j < BINARY_TILE_COLUMNS ? b->N - j : BINARY_TILE_COLUMNS);
    }
  }
}

#undef BINARY_LOAD
