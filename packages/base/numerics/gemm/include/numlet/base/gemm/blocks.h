// The loops around the tile, for each back end.

// The columns of the next tile, of `left`. Two tiles of two vectors are quicker than one of three and one of one.
NUMLET_INLINE int64_t SIMD(tile_width)(const int64_t left) {
  const bool splits = TILE_VECTORS == 3 && left > 3 * REAL_LANES && left <= 4 * REAL_LANES;
  return least(left, (splits ? 2 : TILE_VECTORS) * REAL_LANES);
}

// Copies `depth` rows of `width` elements to rows of whole vectors, padded with zeros.
NUMLET_INLINE void SIMD(pack_panel)(const int64_t depth, const int64_t width, const matrix_t b, real_t *to) {
  const int64_t padded = round_up(width, REAL_LANES), whole = width / REAL_LANES * REAL_LANES;
  int64_t k = 0;
  for (; b.stride1 == 1 && whole == width && k + REAL_LANES <= depth; k += REAL_LANES) {
    for (int64_t j = 0; j < width; j += REAL_LANES) {
      vreal square[REAL_LANES];
      for (int i = 0; i < REAL_LANES; i++) square[i] = vreal_load(b.data + k + (j + i) * b.stride2, 1);
      vreal_transpose(square);
      for (int i = 0; i < REAL_LANES; i++) vreal_store(to + (k + i) * padded + j, 1, square[i]);
    }
  }
  // The usual panel. Constant bounds leave nothing in the loop but the copy.
  for (; b.stride2 == 1 && width == TILE_VECTORS * REAL_LANES && k < depth; k++) {
    for (int v = 0; v < TILE_VECTORS; v++)
      vreal_store(to + (k * TILE_VECTORS + v) * REAL_LANES, 1, vreal_load(b.data + k * b.stride1 + v * REAL_LANES, 1));
  }
  for (; k < depth; k++) {
    const real_t *from = b.data + k * b.stride1;
    for (int64_t j = 0; j < whole; j += REAL_LANES)
      vreal_store(to + k * padded + j, 1, vreal_load(from + j * b.stride2, b.stride2));
    if (whole == width) continue;
    vreal_store(to + k * padded + whole, 1, (vreal){0});
    for (int64_t j = whole; j < width; j++) to[k * padded + j] = from[j * b.stride2];
  }
}

// Copies a tile's rows of A side by side, in the order in which they lie, and returns the copy.
static matrix_t SIMD(pack_rows)(const int64_t rows, const int64_t depth, const matrix_t a, real_t *to) {
  if (a.stride2 == 1) {
    for (int64_t i = 0; i < rows; i++) memcpy(to + i * PACKED_ROW, a.data + i * a.stride1, (size_t)depth * sizeof *to);
    return (matrix_t){to, PACKED_ROW, 1};
  }
  for (int64_t k = 0; k < depth; k++) {
    const real_t *from = a.data + k * a.stride2;
    if (rows == TILE_ROWS && a.stride1 == 1) {
      // The next rows start where the CPU would not foresee.
      __builtin_prefetch((const void *)((uintptr_t)from + 2 * TILE_ROWS * sizeof *from), 0, 2);
      memcpy(to + k * TILE_ROWS, from, TILE_ROWS * sizeof *to);
    } else {
      for (int64_t i = 0; i < rows; i++) to[k * TILE_ROWS + i] = from[i * a.stride1];
    }
  }
  return (matrix_t){to, 1, TILE_ROWS};
}

// The product of one panel of A and one of B, at most KC deep, for a block of C. `panels` has room for `depth` rows of
// the block's columns.
static void SIMD(panel_product)(const product_t *p, const int64_t depth, const real_t beta, real_t *panels) {
  const int64_t M = p->M, N = p->N;
  // A copy pays only if it is read several times.
  const bool packs_b = p->b.stride2 != 1 || M > 4 * TILE_ROWS, packs_a = N > 4 * TILE_VECTORS * REAL_LANES;
  // Rows of B that lie along memory are read a few at a time, from end to end.
  for (int64_t k = 0, band = p->b.stride2 == 1 && packs_b ? 8 : depth; k < depth; k += band) {
    for (int64_t j = 0, width; j < N; j += width) {
      width = SIMD(tile_width)(N - j);
      real_t *to = panels + j * depth + k * round_up(width, REAL_LANES);
      if (packs_b || width % REAL_LANES) SIMD(pack_panel)(least(band, depth - k), width, moved(p->b, k, j), to);
    }
  }
  _Alignas(64) real_t copy[TILE_ROWS * PACKED_ROW];
  for (int64_t i = 0; i < M && i + p->diagonal < N; i += TILE_ROWS) {
    const int64_t rows = least(TILE_ROWS, M - i);
    const matrix_t a = packs_a ? SIMD(pack_rows)(rows, depth, moved(p->a, i, 0), copy) : moved(p->a, i, 0);
    for (int64_t j = 0, width, next = i + TILE_ROWS; j < N; j += width) {
      width = SIMD(tile_width)(N - j);
      if (j + width <= i + p->diagonal) continue;
      // The next rows of A arrive, a few at a time, while these are in use.
      for (int n = 0; n < 2 && packs_a && p->a.stride2 == 1 && next < least(M, i + 2 * TILE_ROWS); n++, next++) {
        for (int64_t k = 0; k < depth; k += 64 / sizeof *copy) __builtin_prefetch(moved(p->a, next, k).data, 0, 2);
      }
      const bool packed = packs_b || width % REAL_LANES;
      SIMD(tile)
      (p, depth, a, packed ? panels + j * depth : p->b.data + j, packed ? round_up(width, REAL_LANES) : p->b.stride1,
       moved(p->c, i, j).data, rows, width, beta);
    }
  }
}

// A block of C of at most BLOCK_COLUMNS, over the whole of K.
static void SIMD(block)(const product_t *whole) {
  // Panels of like depth, as each costs a pass over C.
  const int64_t depth = divide_up(whole->K, divide_up(whole->K, DEPTH));
  const int64_t size = depth * round_up(whole->N, REAL_LANES);
  _Alignas(64) real_t small[DEPTH * NARROW];
  char *memory = size > DEPTH * NARROW ? malloc((size_t)size * sizeof *small + 64) : NULL;
  real_t *panels = memory ? (real_t *)(memory + (-(uintptr_t)memory & 63)) : small;
  // Without the memory, narrow blocks give the same bits.
  const int64_t columns = memory || size <= DEPTH * NARROW ? whole->N : NARROW;
  for (int64_t j = 0; j < whole->N; j += columns) {
    for (int64_t k = 0; k < whole->K; k += depth) {
      product_t p = *whole;
      p.N = least(columns, whole->N - j);
      p.a = moved(p.a, 0, k);
      p.b = moved(p.b, k, j);
      p.c = moved(p.c, 0, j);
      p.diagonal -= j;
      SIMD(panel_product)(&p, least(depth, p.K - k), k == 0 ? p.beta : 1, panels);
    }
  }
  free(memory);
}
