// Sorts a short run without a branch. The vectors are the rows of a matrix: Batcher's odd-even network sorts each
// column, and bitonic merges join the columns.

#undef MAX_ROWS
#if F64_LANES >= 4
#define MAX_ROWS 32
#else
#define MAX_ROWS 16
#endif

#ifndef SHORT_RUN
#define SHORT_RUN (MAX_ROWS * F64_LANES)
// The bound is a constant, so that the loop unrolls whatever a compiler inlines first.
#define EACH_ROW(i, rows) _Pragma("GCC unroll 32") for (int i = 0; i < MAX_ROWS; i++) if (i < (rows))
#endif

// Puts the lesser of each pair of lanes in a. Equal ones change places, so no zero loses its sign.
NUMLET_INLINE void SIMD(exchange)(vf64 *a, vf64 *b) {
#ifdef __wasm__
  const vf64 low = __builtin_wasm_pmin_f64x2(*b, *a);
  *b = __builtin_wasm_pmax_f64x2(*a, *b);
#else
  const vf64 low = vf64_min(*a, *b);
  *b = vf64_max(*b, *a);
#endif
  *a = low;
}

// One step, at distance k, of merging sorted runs of `run` rows in pairs.
NUMLET_INLINE void SIMD(merge_step)(vf64 *v, const int rows, const int run, const int k) {
  EACH_ROW(i, k <= run && run < rows ? rows : 0) {
    const int j = i % (2 * run);
    if (k == run ? j < run : (j & k) && j + k < 2 * run) SIMD(exchange)(v + i, v + i + k);
  }
}

NUMLET_INLINE void SIMD(merge_runs)(vf64 *v, const int rows, const int run) {
  if (run >= 16) SIMD(merge_step)(v, rows, run, 16);
  if (run >= 8) SIMD(merge_step)(v, rows, run, 8);
  if (run >= 4) SIMD(merge_step)(v, rows, run, 4);
  if (run >= 2) SIMD(merge_step)(v, rows, run, 2);
  SIMD(merge_step)(v, rows, run, 1);
}

NUMLET_INLINE void SIMD(halve)(vf64 *v, const int rows, const int k) {
  EACH_ROW(i, rows - k) {
    if (!(i & k)) SIMD(exchange)(v + i, v + i + k);
  }
}

// Sorts columns that are bitonic.
NUMLET_INLINE void SIMD(finish_columns)(vf64 *v, const int rows) {
  SIMD(halve)(v, rows, 16);
  SIMD(halve)(v, rows, 8);
  SIMD(halve)(v, rows, 4);
  SIMD(halve)(v, rows, 2);
  SIMD(halve)(v, rows, 1);
}

#if F64_LANES == 8
// Orders each two lanes that are `distance` apart, in both vectors. The pairs of both fill one comparison.
NUMLET_INLINE void SIMD(exchange_lanes)(vf64 *a, vf64 *b, const int distance) {
  const __m512i firsts = (__m512i)(vi64){0, 1, 8, 9, 4, 5, 12, 13}, seconds = (__m512i)((vi64)firsts + 2);
  vf64 low = distance == 1 ? _mm512_unpacklo_pd(*a, *b) : _mm512_permutex2var_pd(*a, firsts, *b);
  vf64 high = distance == 1 ? _mm512_unpackhi_pd(*a, *b) : _mm512_permutex2var_pd(*a, seconds, *b);
  SIMD(exchange)(&low, &high);
  *a = distance == 1 ? _mm512_unpacklo_pd(low, high) : _mm512_permutex2var_pd(low, firsts, high);
  *b = distance == 1 ? _mm512_unpackhi_pd(low, high) : _mm512_permutex2var_pd(low, seconds, high);
}

// In each group of `width` columns, the runs of the two halves become one.
NUMLET_INLINE void SIMD(join_groups)(vf64 *v, const int rows, const int width) {
  const vi64 lanes = {0, 1, 2, 3, 4, 5, 6, 7}, mirrored = lanes ^ (width - 1), is_upper = (lanes & width / 2) != 0;
  // Indices from 8 name the lanes of the second vector.
  const __m512i straight = (__m512i)(lanes + (is_upper & 8)), back = (__m512i)(mirrored + (is_upper & 8));
  EACH_ROW(i, rows / 2) {
    vf64 *mirror = v + rows - 1 - i, low = v[i], high = _mm512_permutexvar_pd((__m512i)mirrored, *mirror);
    SIMD(exchange)(&low, &high);
    v[i] = _mm512_permutex2var_pd(low, straight, high);
    *mirror = _mm512_permutex2var_pd(low, back, high);
    if (width > 4) SIMD(exchange_lanes)(v + i, mirror, 2);
    if (width > 2) SIMD(exchange_lanes)(v + i, mirror, 1);
  }
  SIMD(finish_columns)(v, rows);
}
#else
// Each even column and the next become one sorted run.
NUMLET_INLINE void SIMD(join_columns)(vf64 *v, const int rows) {
  EACH_ROW(i, rows / 2) {
    vf64 *mirror = v + rows - 1 - i, low = v[i];
#if F64_LANES == 4
    vf64 high = _mm256_permute_pd(*mirror, 5);
    SIMD(exchange)(&low, &high);
    v[i] = _mm256_blend_pd(low, high, 10);
    *mirror = _mm256_shuffle_pd(low, high, 5);
#else
    vf64 high = {(*mirror)[1], (*mirror)[0]};
    SIMD(exchange)(&low, &high);
    v[i] = (vf64){low[0], high[1]};
    *mirror = (vf64){low[1], high[0]};
#endif
  }
  SIMD(finish_columns)(v, rows);
}
#endif

#if F64_LANES == 4
// The two runs of two columns become one.
NUMLET_INLINE void SIMD(join_pairs)(vf64 *v, const int rows) {
  EACH_ROW(i, rows / 2) {
    vf64 *mirror = v + rows - 1 - i, low = v[i], high = _mm256_permute4x64_pd(*mirror, 0x1b);
    SIMD(exchange)(&low, &high);
    const vf64 a = _mm256_blend_pd(low, high, 12), b = _mm256_permute4x64_pd(_mm256_blend_pd(high, low, 12), 0x1b);
    vf64 even = _mm256_unpacklo_pd(a, b), odd = _mm256_unpackhi_pd(a, b);
    SIMD(exchange)(&even, &odd);
    v[i] = _mm256_unpacklo_pd(even, odd);
    *mirror = _mm256_unpackhi_pd(even, odd);
  }
  SIMD(finish_columns)(v, rows);
}
#endif

// n is at least a vector, and fills at least the first `full` rows. Infinity pads the rest.
NUMLET_INLINE void SIMD(network)(double *a, const ptrdiff_t n, const int rows, const int full) {
  static const double lanes[] = {0, 1, 2, 3, 4, 5, 6, 7};
  const ptrdiff_t last = n - F64_LANES;
  const vf64 last_positions = vf64_load(lanes, 1) + (double)last;
  vf64 v[MAX_ROWS];
  // A row that would pass the end is read at the end, less the elements that an earlier row has.
  EACH_ROW(i, rows) {
    const ptrdiff_t start = i * F64_LANES;
    v[i] = vf64_load(a + (i < full || start < last ? start : last), 1);
    if (i >= full) v[i] = vf64_select(last_positions < (double)start, vf64_splat(INFINITY), v[i]);
  }
  SIMD(merge_runs)(v, rows, 1);
  SIMD(merge_runs)(v, rows, 2);
  SIMD(merge_runs)(v, rows, 4);
  SIMD(merge_runs)(v, rows, 8);
  SIMD(merge_runs)(v, rows, 16);
#if F64_LANES == 8
  SIMD(join_groups)(v, rows, 2);
  SIMD(join_groups)(v, rows, 4);
  SIMD(join_groups)(v, rows, 8);
#else
  SIMD(join_columns)(v, rows);
#endif
#if F64_LANES == 4
  SIMD(join_pairs)(v, rows);
#endif
  double sorted[SHORT_RUN];
  EACH_ROW(i, rows) {
    const int column = i % F64_LANES;
    if (column == 0) vf64_transpose(v + i);
    vf64_store(sorted + column * rows + i - column, 1, v[i]);
  }
  EACH_ROW(i, rows) {
    const ptrdiff_t start = i < full || i * F64_LANES < last ? i * F64_LANES : last;
    vf64_store(a + start, 1, vf64_load(sorted + start, 1));
  }
}

// Sorts at most SHORT_RUN elements.
#ifdef __wasm__
// One network, on a padded copy, keeps the bundle small.
static __attribute__((noinline)) void SIMD(sort_short)(double *a, const ptrdiff_t n) {
  if (n < 2) return;
  double padded[SHORT_RUN];
  _Pragma("GCC unroll 1") for (ptrdiff_t i = 0; i < SHORT_RUN; i++) padded[i] = i < n ? a[i] : INFINITY;
  SIMD(network)(padded, SHORT_RUN, MAX_ROWS, MAX_ROWS);
  _Pragma("GCC unroll 1") for (ptrdiff_t i = 0; i < n; i++) a[i] = padded[i];
}
#else
static __attribute__((noinline)) void SIMD(sort_short)(double *a, const ptrdiff_t n) {
#if F64_LANES == 8
  // A network has at least as many rows as lanes, so a few elements are quicker on narrower vectors.
  if (n <= 4 * F64_LANES) {
    sort_short_avx2(a, n);
#else
  if (n < F64_LANES) {
    for (ptrdiff_t step = 0; step < 2 * n - 3; step++) {
      double *pair = a + (step & 1);
      vf64 low = vf64_splat(pair[0]), high = vf64_splat(pair[1]);
      SIMD(exchange)(&low, &high);
      pair[0] = low[0];
      pair[1] = high[0];
    }
#endif
#if F64_LANES < 8
  } else if (n <= 4 * F64_LANES) {
    SIMD(network)(a, n, 4, 1);
#endif
  } else if (n <= 8 * F64_LANES) {
    SIMD(network)(a, n, 8, 4);
  } else if (MAX_ROWS == 16 || n <= 16 * F64_LANES) {
    SIMD(network)(a, n, 16, 8);
  } else {
    SIMD(network)(a, n, MAX_ROWS, MAX_ROWS / 2);
  }
}
#endif
