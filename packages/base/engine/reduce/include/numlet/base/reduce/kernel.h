// The walks over a block, for each back end. REDUCE_KERNEL defines, each as SIMD(name):
//   along(rows, N, x, stride)                     the state of one run
//   vstate_t                                      the states of REDUCE_LANES rows, one in each lane of its vectors
//   start(rows, x, stride1)                       those states before any element, given the first column
//   step(rows, &v, done, n, x, stride1, stride2)  takes in n <= DEPTH columns, after `done` others
//   state_of(rows, &v, lane, N)                   one of the states, after N columns
#include REDUCE_KERNEL

// The last vector ends at the last row, and so may repeat some rows of the one before it.
// With `ahead` it fetches the next sweep's columns of neighbouring rows: they start where the CPU would not foresee.
NUMLET_INLINE void SIMD(sweep)(const numlet_rows_t *rows, SIMD(vstate_t) * v, const int64_t M, const int64_t done,
                               const int n, const real_t *x, const int64_t stride1, const int64_t stride2,
                               const bool ahead) {
  for (int64_t i = 0; i < M; i += REDUCE_LANES, v++) {
    if (ahead && i % (int64_t)(64 / sizeof *x) == 0) {
      for (int j = DEPTH; j < 2 * DEPTH; j++) __builtin_prefetch(x + i + j * stride2, 0, 2);
    }
    SIMD(step)(rows, v, done, n, x + least(i, M - REDUCE_LANES) * stride1, stride1, stride2);
  }
}

// The states of REDUCE_LANES <= M <= STRIP rows, with vectors across the rows.
static void SIMD(across)(const numlet_rows_t *given, const int64_t M, const int64_t N, const real_t *x,
                         const int64_t stride1, const int64_t stride2, state_t *states) {
  const numlet_rows_t rows = *given;
  SIMD(vstate_t) v[STRIP / REDUCE_LANES];
  for (int64_t i = 0; i < M; i += REDUCE_LANES) {
    v[i / REDUCE_LANES] = SIMD(start)(&rows, x + least(i, M - REDUCE_LANES) * stride1, stride1);
  }
  for (int64_t j = 0; j < N; j += DEPTH) {
    if (stride1 == 1 && j + 2 * DEPTH <= N && rows.M * rows.N >= UNCACHED) {
      SIMD(sweep)(&rows, v, M, j, DEPTH, x + j * stride2, 1, stride2, true);
    } else if (stride1 == 1 && j + DEPTH <= N) {
      SIMD(sweep)(&rows, v, M, j, DEPTH, x + j * stride2, 1, stride2, false);
    } else if (stride1 == 1) {
      SIMD(sweep)(&rows, v, M, j, (int)(N - j), x + j * stride2, 1, stride2, false);
    } else {
      SIMD(sweep)(&rows, v, M, j, (int)least(DEPTH, N - j), x + j * stride2, stride1, stride2, false);
    }
  }
  for (int64_t i = 0; i < M; i += REDUCE_LANES) {
    state_t *first = states + least(i, M - REDUCE_LANES);
    for (int k = 0; k < REDUCE_LANES; k++) first[k] = SIMD(state_of)(&rows, &v[i / REDUCE_LANES], k, N);
  }
}

static __attribute__((noinline)) state_t SIMD(strided)(const numlet_rows_t *rows, const int64_t N, const real_t *x) {
  return rows->stride2 == 1 ? SIMD(along)(rows, N, x, 1) : SIMD(along)(rows, N, x, rows->stride2);
}

// The states of M <= STRIP rows of N > 0 elements.
static void SIMD(strip)(const numlet_rows_t *rows, const int64_t M, const int64_t N, const real_t *x, state_t *states) {
  const int64_t stride1 = rows->stride1, stride2 = rows->stride2;
  if (M > 1 && M < 16 && N >= 256 && stride1 == 1 && stride2 == M) {
    // A few interleaved rows fill whole vectors when 16 columns are read as one.
    state_t wide[16 * 16];
    SIMD(across)(rows, 16 * M, N / 16, x, 1, 16 * M, wide);
    for (int64_t i = 0; i < M; i++) {
      states[i] = wide[i];
      for (int k = 1; k < 16; k++) merge(rows, &states[i], wide[k * M + i]);
      if (N % 16) merge(rows, &states[i], SIMD(strided)(rows, N % 16, x + (N - N % 16) * M + i));
    }
  } else if (M >= REDUCE_LANES) {
    SIMD(across)(rows, M, N, x, stride1, stride2, states);
  } else {
    for (int64_t i = 0; i < M; i++) states[i] = SIMD(strided)(rows, N, x + i * stride1);
  }
}

static void SIMD(strips_task)(void *context, const int part, const int64_t begin, const int64_t end) {
  (void)part;
  const plan_t *plan = context;
  const numlet_rows_t rows = *plan->rows;
  const real_t *x = rows.x;
  if (!plan->across && rows.stride2 == 1) {
    for (int64_t i = begin; i < end; i++) deliver(&rows, i, SIMD(along)(&rows, rows.N, x + i * rows.stride1, 1));
    return;
  }
  state_t states[STRIP];
  for (int64_t strip = begin; strip < end; strip++) {
    const int64_t first = strip * plan->width, M = least(plan->width, rows.M - first);
    SIMD(strip)(&rows, M, rows.N, x + first * rows.stride1, states);
    for (int64_t i = 0; i < M; i++) deliver(&rows, first + i, states[i]);
  }
}

static void SIMD(chunks_task)(void *context, const int part, const int64_t begin, const int64_t end) {
  (void)part;
  const plan_t *plan = context;
  const numlet_rows_t *rows = plan->rows;
  for (int64_t piece = begin; piece < end; piece++) {
    const int64_t chunk = piece / plan->strips, i = piece % plan->strips * plan->width, j = chunk * plan->length;
    const int64_t M = least(plan->width, rows->M - i), N = least(plan->length, rows->N - j);
    const real_t *x = (const real_t *)rows->x + i * rows->stride1 + j * rows->stride2;
    SIMD(strip)(rows, M, N, x, plan->pieces + chunk * rows->M + i);
  }
}

#undef REDUCE_LANES
