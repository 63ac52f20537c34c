// The screen, for each back end. Points are centred, scaled and rounded to float32, as a and b, so that one matrix
// product gives every a.b. Then |a - b|^2 / 2 is within slack (|a|^2 + |b|^2) / 2 + UNDERFLOW_SLACK of
// |a|^2 / 2 + |b|^2 / 2 - a.b. That bound only rules pairs out, so no result depends on the product's last bits.

// Chooses an origin among the points, and returns a scale that brings them near 1. Any would give the same results.
// `origin` has room for three points.
static double SIMD(frame)(const numlet_metric_t metric, const ptrdiff_t d, const points_t *points, double *origin) {
  double *second = origin + d, *third = second + d;
  for (ptrdiff_t i = 0; i < 3; i++) SIMD(prepare)(metric, d, points, (points->count - 1) * i / 2, 1, origin + i * d);
  for (ptrdiff_t j = 0; j < d; j++) {
    // The median of three, which one outlier does not move.
    const double a = origin[j], b = second[j], c = third[j],
                 median = (a < b) == (b < c)   ? b
                          : (a < b) == (a < c) ? c
                                               : a;
    origin[j] = metric != NUMLET_DOT && isfinite(median) ? median : 0;
  }
  for (ptrdiff_t i = 0; i < points->count; i += points->count / 16 + 1) {
    SIMD(prepare)(metric, d, points, i, 1, second);
    const double scale = 1 / SIMD(distance)(NUMLET_EUCLIDEAN, false, d, second, 1, origin);
    if (scale > 0 && scale < INFINITY) return scale;
  }
  return 1;
}

NUMLET_INLINE double SIMD(stage_in)(const bool single, const ptrdiff_t d, const void *x, const double weight,
                                    const double *origin, const double scale, float *a) {
  vf64 sums[WAYS / F64_LANES] = {{0}};
  ptrdiff_t j = 0;
  while (j + WAYS <= d) {
    for (int v = 0; v < WAYS / F64_LANES; v++, j += F64_LANES) {
      const vf64 staged = (ELEMENTS_OF(single, x, j) * weight - vf64_load(origin + j, 1)) * scale;
      vf64_store(a + j, 1, staged);
      sums[v] += staged * staged;
    }
  }
  double squares = SIMD(fold)(sums);
  for (; j < d; j++) {
    const double staged = (element_of(single, x, j) * weight - origin[j]) * scale;
    a[j] = (float)staged;
    squares += staged * staged;
  }
  return squares;
}

// Writes a, and returns |a|^2 / 2. A point that the bound does not hold for becomes zeros, and gives infinity.
static NOT_INLINED double SIMD(stage)(const bool single, const ptrdiff_t d, const void *x, const double weight,
                                      const double *origin, const double scale, float *a) {
  const double squares = single ? SIMD(stage_in)(true, d, x, weight, origin, scale, a)
                                : SIMD(stage_in)(false, d, x, weight, origin, scale, a);
  if (squares < MOST_STAGED && weight != 0) return squares / 2;
  memset(a, 0, (size_t)d * sizeof *a);
  return INFINITY;
}

NUMLET_INLINE float SIMD(total)(const vf32 v) {
#if VECTOR_BYTES == 32
  const SIMD(half_f32) half = (SIMD(half_f32)){v[0], v[1], v[2], v[3]} + (SIMD(half_f32)){v[4], v[5], v[6], v[7]};
  return (half[0] + half[2]) + (half[1] + half[3]);
#else
  return (v[0] + v[2]) + (v[1] + v[3]);
#endif
}

// x.b and x.x in float32, in one pass over a point that is not staged.
NUMLET_INLINE void SIMD(rough_products)(const ptrdiff_t d, const float *x, const float *b, double *xb, double *xx) {
  vf32 products[2] = {{0}, {0}}, squares[2] = {{0}, {0}};
  ptrdiff_t j = 0;
  while (j + 2 * F32_LANES <= d) {
    // The CPU's own prefetching stops at each page.
    __builtin_prefetch((const void *)((uintptr_t)(x + j) + PREFETCH_BYTES));
    for (int v = 0; v < 2; v++, j += F32_LANES) {
      const vf32 elements = vf32_load(x + j, 1);
      products[v] += elements * vf32_load(b + j, 1);
      squares[v] += elements * elements;
    }
  }
  float product = SIMD(total)(products[0] + products[1]), square = SIMD(total)(squares[0] + squares[1]);
  for (; j < d; j++) {
    product += x[j] * b[j];
    square += x[j] * x[j];
  }
  *xb = product;
  *xx = square;
}
