// The distance between two points, from their differences in float64, for each back end.
// Sums have WAYS partial sums whatever the vectors' width, so the bits are those of lib/measure.ts.

NUMLET_INLINE vf64 SIMD(term)(const term_t term, const vf64 x, const vf64 y, const factors_t by) {
  if (term == SQUARE) return x * x;
  if (term == PRODUCT) return x * by.x * y;
  if (term == ABSOLUTE_GAP) return vf64_abs(x - y);
  const vf64 gap = (x * by.x - y * by.y) * by.gap;
  return gap * gap;
}

// Adds the upper half to the lower, until one number is left.
NUMLET_INLINE double SIMD(fold)(vf64 sums[WAYS / F64_LANES]) {
  for (int half = WAYS / F64_LANES / 2; half > 0; half /= 2) {
    for (int v = 0; v < half; v++) sums[v] += sums[v + half];
  }
#if VECTOR_BYTES == 32
  return (sums[0][0] + sums[0][2]) + (sums[0][1] + sums[0][3]);
#else
  return sums[0][0] + sums[0][1];
#endif
}

NUMLET_INLINE double SIMD(sum_in)(const term_t term, const bool single, const ptrdiff_t d, const void *x,
                                  const double *y, const factors_t by) {
  vf64 sums[WAYS / F64_LANES] = {{0}};
  ptrdiff_t j = 0;
  while (j + WAYS <= d) {
    for (int v = 0; v < WAYS / F64_LANES; v++, j += F64_LANES)
      sums[v] += SIMD(term)(term, ELEMENTS_OF(single, x, j), term == SQUARE ? (vf64){0} : vf64_load(y + j, 1), by);
  }
  double sum = j > 0 ? SIMD(fold)(sums) : 0;
  for (; j < d; j++)
    sum += SIMD(term)(term, (vf64){element_of(single, x, j)}, (vf64){term == SQUARE ? 0 : y[j]}, by)[0];
  return sum;
}

NUMLET_INLINE double SIMD(sum)(const term_t term, const bool single, const ptrdiff_t d, const void *x, const double *y,
                               const factors_t by) {
  return single ? SIMD(sum_in)(term, true, d, x, y, by) : SIMD(sum_in)(term, false, d, x, y, by);
}

static NOT_INLINED double SIMD(scaled_squares)(const bool single, const ptrdiff_t d, const void *x, const double *y,
                                               const factors_t by) {
  return SIMD(sum)(SQUARED_GAP, single, d, x, y, by);
}

// The length of x - weight y, given its plain sum of squares, which may have overflowed or underflowed.
NUMLET_INLINE double SIMD(root)(const double squares, const bool single, const ptrdiff_t d, const void *x,
                                const double *y, const double weight) {
  if (squares < LEAST_SQUARES) return sqrt(SIMD(scaled_squares)(single, d, x, y, (factors_t){1, weight, UP})) * DOWN;
  if (squares < INFINITY) return sqrt(squares);
  return sqrt(SIMD(scaled_squares)(single, d, x, y, (factors_t){DOWN, weight * DOWN, 1})) * UP;
}

// What scales a point to length 1: 0 for a zero vector, and NaN if no double does.
static NOT_INLINED double SIMD(inverse_length)(const bool single, const ptrdiff_t d, const void *x) {
  const double squares = SIMD(sum)(SQUARE, single, d, x, NULL, UNSCALED);
  const double length = single ? sqrt(squares) : SIMD(root)(squares, false, d, x, x, 0);
  if (length == 0) return 0;
  return length < INFINITY && 1 / length < INFINITY ? 1 / length : NAN;
}

// The factor of a point's elements under a metric.
NUMLET_INLINE double SIMD(weight_of)(const numlet_metric_t metric, const bool single, const ptrdiff_t d,
                                     const void *x) {
  return metric == NUMLET_COSINE ? SIMD(inverse_length)(single, d, x) : 1;
}

// Copies rows to doubles, each times its weight, as the second point of a distance must be.
static NOT_INLINED void SIMD(prepare)(const numlet_metric_t metric, const ptrdiff_t d, const points_t *points,
                                      const ptrdiff_t first, const ptrdiff_t count, double *y) {
  const bool single = points->single;
  for (ptrdiff_t i = 0; i < count; i++, y += d) {
    const void *x = row_of(points, first + i);
    const double weight = SIMD(weight_of)(metric, single, d, x);
    ptrdiff_t j = 0;
    for (; j + F64_LANES <= d; j += F64_LANES) vf64_store(y + j, 1, ELEMENTS_OF(single, x, j) * weight);
    for (; j < d; j++) y[j] = element_of(single, x, j) * weight;
  }
}

// The distance from x, of this weight, to a prepared y. A dot product is negated, so that less is always nearer.
static NOT_INLINED double SIMD(distance)(const numlet_metric_t metric, const bool single, const ptrdiff_t d,
                                         const void *x, const double weight, const double *y) {
  if (metric == NUMLET_MANHATTAN) return SIMD(sum)(ABSOLUTE_GAP, single, d, x, y, UNSCALED);
  if (metric == NUMLET_EUCLIDEAN || metric == NUMLET_SQEUCLIDEAN) {
    const double squares = SIMD(sum)(SQUARED_GAP, single, d, x, y, UNSCALED);
    return metric == NUMLET_EUCLIDEAN ? SIMD(root)(squares, single, d, x, y, 1) : squares;
  }
  const factors_t by = {weight, 1, 1};
  const double product = SIMD(sum)(PRODUCT, single, d, x, y, by);
  if (metric == NUMLET_DOT) return 0 - product;
  // From a zero vector: 0 to another, and 1 to the rest.
  if (weight == 0) return rint(SIMD(scaled_squares)(single, d, x, y, by));
  if (product > SMALL_ANGLE) return SIMD(scaled_squares)(single, d, x, y, by) / 2;
  return product < -1 ? 2 : 1 - product;
}
