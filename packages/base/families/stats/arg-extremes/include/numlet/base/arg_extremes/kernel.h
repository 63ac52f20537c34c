// The first greatest element of rows, for each back end. `negate` is a constant wherever these are inlined.

NUMLET_INLINE vreal SIMD(better)(const bool negate, const vreal a, const vreal b) {
  return negate ? vreal_min(a, b) : vreal_max(a, b);
}

NUMLET_INLINE real_t SIMD(best_lane)(const bool negate, const vreal v) {
  real_t best = v[0];
  for (int k = 1; k < REAL_LANES; k++) best = (negate ? v[k] < best : v[k] > best) ? v[k] : best;
  return best;
}

// The lanes in which either has a NaN.
NUMLET_INLINE vint SIMD(unordered)(const vreal a, const vreal b) {
#if VECTOR_BYTES == 32 && NUMLET_BITS == 64
  return (vint)_mm256_cmp_pd(a, b, _CMP_UNORD_Q);
#elif VECTOR_BYTES == 32
  return (vint)_mm256_cmp_ps(a, b, _CMP_UNORD_Q);
#else
  return (vint)(a != a) | (vint)(b != b);
#endif
}

// The position of the first element from j on that equals `value`, or is NaN. It is below N whatever the data are.
NUMLET_INLINE int64_t SIMD(find)(const int64_t N, const real_t *x, const int64_t stride, int64_t j,
                                 const real_t value) {
  for (; j + REAL_LANES < N; j += REAL_LANES) {
    const vreal v = vreal_load(x + j * stride, stride);
    if (vmask_any((vint)(v == value) | (vint)(v != v))) break;
  }
  while (j < N - 1 && x[j * stride] != value && !isnan(x[j * stride])) j++;
  return j;
}

// The maximum of one run. The pass keeps no positions, only the block that holds the maximum, which is then read again.
NUMLET_INLINE candidate_t SIMD(along)(const bool negate, const int64_t N, const real_t *x, const int64_t stride) {
  enum { STEP = 4 * REAL_LANES, BLOCK = 8 * STEP };
  if (N < STEP) {
    candidate_t maximum = {-INFINITY, 0};
    for (int64_t j = 0; j < N; j++) {
      const double value = negate ? -x[j * stride] : x[j * stride];
      if (replaces(value, maximum.value)) maximum = (candidate_t){value, j};
    }
    return maximum;
  }
  real_t best = x[0];
  int64_t block = 0;
  for (int64_t first = 0; first < N; first += BLOCK) {
    vreal even = vreal_splat(x[0]), odd = even;
    vint nan = {0};
    // The last step ends at the last element. What it reads again has lost already.
    for (int64_t j = first, end = least(N, first + BLOCK); j < end; j += STEP) {
      const real_t *at = x + least(j, N - STEP) * stride;
      vreal v[4];
      for (int k = 0; k < 4; k++) v[k] = vreal_load(at + k * REAL_LANES * stride, stride);
      nan |= SIMD(unordered)(v[0], v[1]) | SIMD(unordered)(v[2], v[3]);
      even = SIMD(better)(negate, even, SIMD(better)(negate, v[0], v[1]));
      odd = SIMD(better)(negate, odd, SIMD(better)(negate, v[2], v[3]));
    }
    if (vmask_any(nan)) return (candidate_t){NAN, SIMD(find)(N, x, stride, first, NAN)};
    // Which block wins cannot be foreseen, so there is no branch on it.
    const real_t most = SIMD(best_lane)(negate, SIMD(better)(negate, even, odd));
    const int64_t wins = negate ? most < best : most > best;
    block += (first - block) & -wins;
    best = negate ? (most < best ? most : best) : (most > best ? most : best);
  }
  return (candidate_t){negate ? -best : best, SIMD(find)(N, x, stride, block, best)};
}

static candidate_t SIMD(run)(const numlet_argmax_t *c, const int64_t N, const real_t *x) {
  if (c->stride2 == 1) return c->negate ? SIMD(along)(true, N, x, 1) : SIMD(along)(false, N, x, 1);
  return c->negate ? SIMD(along)(true, N, x, c->stride2) : SIMD(along)(false, N, x, c->stride2);
}

// REAL_LANES <= m <= STRIP rows from `first`, with vectors across the rows. The last vector ends at the last row.
NUMLET_INLINE void SIMD(across)(const numlet_argmax_t *c, const int64_t first, const int64_t m, const int64_t stride1) {
  const int64_t N = c->N, stride2 = c->stride2;
  const real_t *x = (const real_t *)c->x + first * stride1;
  const vint sign = c->negate ? (vint)vreal_splat(-0.0) : (vint){0};
  vreal values[STRIP / REAL_LANES];
  vint positions[STRIP / REAL_LANES];
  for (int64_t from = 0; from < N; from += DEPTH) {
    const int depth = (int)least(DEPTH, N - from);
    for (int64_t i = 0; i < m; i += REAL_LANES) {
      const real_t *at = x + least(i, m - REAL_LANES) * stride1 + from * stride2;
      vreal best = from > 0 ? values[i / REAL_LANES] : vreal_splat(-INFINITY);
      vint position = from > 0 ? positions[i / REAL_LANES] : (vint){0};
      vint column = (vint){0} + (int32_t)from;
      for (int j = 0; j < depth; j++, column += 1) {
        const vreal v = (vreal)((vint)vreal_load(at + j * stride2, stride1) ^ sign);
        const vint wins = ~(vint)(v <= best) & (vint)(best == best);
        best = vreal_select(wins, v, best);
        position = (vint)vreal_select(wins, (vreal)column, (vreal)position);
      }
      values[i / REAL_LANES] = best;
      positions[i / REAL_LANES] = position;
    }
  }
  for (int64_t i = 0; i < m; i += REAL_LANES) {
    for (int k = 0; k < REAL_LANES; k++)
      consider(c, first + least(i, m - REAL_LANES) + k,
               (candidate_t){values[i / REAL_LANES][k], positions[i / REAL_LANES][k]});
  }
}

static void SIMD(rows_task)(void *context, const int part, const int64_t begin, const int64_t end) {
  (void)part;
  const numlet_argmax_t *c = context;
  for (int64_t i = begin; i < end; i++) consider(c, i, SIMD(run)(c, c->N, (const real_t *)c->x + i * c->stride1));
}

static void SIMD(strips_task)(void *context, const int part, const int64_t begin, const int64_t end) {
  const numlet_argmax_t *c = context;
  for (int64_t first = begin * STRIP; first < least(c->M, end * STRIP); first += STRIP) {
    const int64_t m = least(STRIP, c->M - first);
    if (m < REAL_LANES) {
      SIMD(rows_task)(context, part, first, first + m);
    } else if (c->stride1 == 1) {
      SIMD(across)(c, first, m, 1);
    } else {
      SIMD(across)(c, first, m, c->stride1);
    }
  }
}

static void SIMD(parts_task)(void *context, const int part, const int64_t begin, const int64_t end) {
  parts_t *parts = context;
  const numlet_argmax_t *c = parts->search;
  parts->maxima[part] = SIMD(run)(c, end - begin, (const real_t *)c->x + begin * c->stride2);
  parts->maxima[part].position += begin;
}
