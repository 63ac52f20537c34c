// Copies of tiles, for each back end.

// Where x runs along i and y along j, squares are turned in registers. The last of each side may repeat some elements.
#define DEFINE_TURN(bits, type)                                                                                   \
  NUMLET_INLINE void SIMD(turn##bits)(const int64_t m, const int64_t n, const numlet_cells_t y,                   \
                                      const numlet_cells_t x) {                                                   \
    enum { SIDE = F##bits##_LANES };                                                                              \
    for (int64_t row = 0; row < m; row += SIDE) {                                                                 \
      for (int64_t column = 0; column < n; column += SIDE) {                                                      \
        const int64_t i = least(row, m - SIDE), j = least(column, n - SIDE);                                      \
        vf##bits v[SIDE];                                                                                         \
        for (int k = 0; k < SIDE; k++) v[k] = vf##bits##_load((const type *)x.data + i + (j + k) * x.stride2, 1); \
        vf##bits##_transpose(v);                                                                                  \
        for (int k = 0; k < SIDE; k++) vf##bits##_store((type *)y.data + (i + k) * y.stride1 + j, 1, v[k]);       \
      }                                                                                                           \
    }                                                                                                             \
  }

DEFINE_TURN(64, double)
DEFINE_TURN(32, float)
#undef DEFINE_TURN

NUMLET_INLINE void SIMD(tile)(const int size, const int64_t m, const int64_t n, const numlet_cells_t y,
                              const numlet_cells_t x) {
  const bool turns = x.stride1 == 1 && y.stride2 == 1 && least(m, n) * size >= VECTOR_BYTES;
  if (turns && size == 8) {
    SIMD(turn64)(m, n, y, x);
  } else if (turns && size == 4) {
    SIMD(turn32)(m, n, y, x);
  } else if (n < 8 && m > n) {
    for (int64_t j = 0; j < n; j++)
      move_run(size, m, cell_at(size, y, 0, j), y.stride1, cell_at(size, x, 0, j), x.stride1);
  } else {
    for (int64_t i = 0; i < m; i++)
      move_run(size, n, cell_at(size, y, i, 0), y.stride2, cell_at(size, x, i, 0), x.stride2);
  }
}

static void SIMD(task)(void *context, const int part, const int64_t begin, const int64_t end) {
  (void)part;
  const plan_t p = *(const plan_t *)context;
  for (int64_t tile = begin; tile < end; tile++) {
    const int64_t i = tile / p.across * p.height, j = tile % p.across * p.width;
    const int64_t m = least(p.height, p.M - i), n = least(p.width, p.N - j);
    const numlet_cells_t y = {cell_at(p.size, p.y, i, j), p.y.stride1, p.y.stride2};
    const numlet_cells_t x = {cell_at(p.size, p.x, i, j), p.x.stride1, p.x.stride2};
    BY_SIZE(SIMD(tile), p.size, m, n, y, x);
  }
}
