// Checks of indices, and gathers, for each back end.

typedef int32_t SIMD(half_i32) __attribute__((vector_size(VECTOR_BYTES / 2), aligned(4)));
typedef int32_t SIMD(unaligned_i32) __attribute__((vector_size(VECTOR_BYTES), aligned(4)));

// With wrapping, one unsigned comparison tests both ends.
NUMLET_INLINE vi32 SIMD(fit_narrow)(const vi32 v, const uint32_t length) { return (vu32)v + length < 2 * length; }

NUMLET_INLINE vi64 SIMD(fit_wide)(const vf64 v, const double length) {
  // Beside this number a double has no digits for a fraction.
  const double large = 0x1.8p52;
  return (vi64)(v >= -length) & (vi64)(v < length) & (vi64)(v + large - large == v);
}

static bool SIMD(all_fit)(const int64_t N, const char *indices, const bool wide, const int64_t length) {
  vi64 fit = ~(vi64){0};
  int64_t i = 0;
  if (wide) {
    for (; i + F64_LANES <= N; i += F64_LANES)
      fit &= SIMD(fit_wide)(vf64_load((const double *)indices + i, 1), (double)length);
  } else {
    for (; i + F32_LANES <= N; i += F32_LANES)
      fit &= (vi64)SIMD(fit_narrow)(*(const SIMD(unaligned_i32) *)(indices + 4 * i), (uint32_t)length);
  }
  for (; i < N; i++) {
    if (position_at(indices, wide, i, length) < 0) return false;
  }
  return !vmask_any(~fit);
}

// Turns n indices into positions. They are checked again, as another thread may be changing shared memory.
static void SIMD(resolve)(int32_t *positions, const int64_t n, const char *indices, const int64_t stride,
                          const numlet_indices_t *of) {
  const int32_t length = (int32_t)of->length;
  int64_t j = 0;
  if (stride == 1 && of->wide) {
    for (; j + F64_LANES <= n; j += F64_LANES) {
      const vf64 given = vf64_load((const double *)indices + j, 1);
      const SIMD(half_i32) v =
          __builtin_convertvector((vf64)((vi64)given & SIMD(fit_wide)(given, length)), SIMD(half_i32));
      *(SIMD(half_i32) *)(positions + j) = v + ((v < 0) & length);
    }
  } else if (stride == 1) {
    for (; j + F32_LANES <= n; j += F32_LANES) {
      const vi32 given = *(const SIMD(unaligned_i32) *)(indices + 4 * j);
      const vi32 v = given & SIMD(fit_narrow)(given, (uint32_t)length);
      *(SIMD(unaligned_i32) *)(positions + j) = v + ((v < 0) & length);
    }
  }
  for (; j < n; j++) {
    const int64_t position = position_at(indices, of->wide, j * stride, length);
    positions[j] = position < 0 ? 0 : (int32_t)position;
  }
}

// A vector is filled by single loads. The CPU's own gather is no quicker, and under some microcode far slower.
NUMLET_INLINE void SIMD(gather)(const int size, const int64_t n, char *y, const int64_t strideY, const char *x,
                                const int64_t strideX, const int32_t *positions, const int64_t step) {
  int64_t j = 0;
  if (strideY == 1 && strideX == 0 && size == 8) {
    for (; j + F64_LANES <= n; j += F64_LANES) {
      vf64 v = {0};
      for (int k = 0; k < F64_LANES; k++) v[k] = ((const double *)x)[positions[j + k] * step];
      vf64_store((double *)y + j, 1, v);
    }
  } else if (strideY == 1 && strideX == 0 && size == 4) {
    for (; j + F32_LANES <= n; j += F32_LANES) {
      vf32 v = {0};
      for (int k = 0; k < F32_LANES; k++) v[k] = ((const float *)x)[positions[j + k] * step];
      vf32_store((float *)y + j, 1, v);
    }
  }
  for (; j < n; j++) memcpy(y + j * strideY * size, x + (j * strideX + positions[j] * step) * size, (size_t)size);
}

// Rows `from` up to `to`, each of which has one index. They lie where the CPU cannot foresee, so it is told ahead.
NUMLET_INLINE void SIMD(take_rows)(const int size, const plan_t *p, const int64_t from, const int64_t to) {
  enum { AHEAD = 12 };
  const int64_t N = p->N, step = p->indices.step * size, down = p->indices.cells.stride1;
  const numlet_cells_t y = p->y, x = p->x;
  const int64_t second = least(N - 1, 64 / size) * x.stride2 * size;
  int32_t positions[BATCH];
  for (int64_t first = from; first < to; first += BATCH) {
    const int64_t m = least(BATCH, to - first);
    SIMD(resolve)(positions, m, cell_at(p->indices.wide ? 8 : 4, p->indices.cells, first, 0), down, &p->indices);
    for (int64_t i = 0; i < m; i++) {
      if (i + AHEAD < m) {
        const char *later = cell_at(size, x, first + i + AHEAD, 0) + positions[i + AHEAD] * step;
        __builtin_prefetch(later);
        __builtin_prefetch(later + second);
      }
      const char *row = cell_at(size, x, first + i, 0) + positions[i] * step;
      move_run(size, N, cell_at(size, y, first + i, 0), y.stride2, row, x.stride2);
    }
  }
}

NUMLET_INLINE void SIMD(take_runs)(const int size, const plan_t *p, const int64_t begin, const int64_t end) {
  const int64_t step = p->indices.step;
  const numlet_cells_t y = p->y, x = p->x, given = p->indices.cells;
  const int index_size = p->indices.wide ? 8 : 4;
  int32_t positions[BATCH];
  // Rows that have the same indices share one batch of positions.
  const char *resolved = NULL;
  int64_t count = 0;
  for (numlet_run_t r = numlet_first_run(p->N, begin, end); r.n; numlet_next_run(&r)) {
    for (int64_t j = r.j; j < r.j + r.n; j += BATCH) {
      const int64_t n = least(BATCH, r.j + r.n - j);
      const char *indices = cell_at(index_size, given, r.i, j);
      if (indices != resolved || n > count) {
        SIMD(resolve)(positions, n, indices, given.stride2, &p->indices);
        resolved = indices;
        count = n;
      }
      char *to = cell_at(size, y, r.i, j);
      const char *from = cell_at(size, x, r.i, j);
      if (step == 1) {
        SIMD(gather)(size, n, to, y.stride2, from, x.stride2, positions, 1);
      } else {
        SIMD(gather)(size, n, to, y.stride2, from, x.stride2, positions, step);
      }
    }
  }
}

static void SIMD(rows_task)(void *context, const int part, const int64_t begin, const int64_t end) {
  (void)part;
  const plan_t *plan = context;
  BY_SIZE(SIMD(take_rows), plan->size, plan, begin, end);
}

static void SIMD(runs_task)(void *context, const int part, const int64_t begin, const int64_t end) {
  (void)part;
  const plan_t *plan = context;
  BY_SIZE(SIMD(take_runs), plan->size, plan, begin, end);
}
