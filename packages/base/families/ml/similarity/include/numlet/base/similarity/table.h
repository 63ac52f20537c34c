// The table of all distances, for each back end.

// The sums of squares from x to a vector of points, whose coordinates are interleaved. Each lane has the bits of `sum`.
NUMLET_INLINE vf64 SIMD(squares_across)(const ptrdiff_t d, const double *x, const double *interleaved) {
  vf64 sums[WAYS] = {{0}};
  ptrdiff_t j = 0;
  while (j + WAYS <= d) {
    for (int way = 0; way < WAYS; way++, j++)
      sums[way] += SIMD(term)(SQUARED_GAP, vf64_splat(x[j]), vf64_load(interleaved + j * F64_LANES, 1), UNSCALED);
  }
  vf64 sum = ((sums[0] + sums[4]) + (sums[2] + sums[6])) + ((sums[1] + sums[5]) + (sums[3] + sums[7]));
  for (; j < d; j++)
    sum += SIMD(term)(SQUARED_GAP, vf64_splat(x[j]), vf64_load(interleaved + j * F64_LANES, 1), UNSCALED);
  return sum;
}

// The Euclidean distances, or their squares, from a prepared x to `count` prepared points, which are whole vectors.
static NOT_INLINED void SIMD(euclidean_row)(const numlet_metric_t metric, const ptrdiff_t d, const double *x,
                                            const ptrdiff_t count, const double *y, const double *interleaved,
                                            double *row) {
  for (ptrdiff_t j = 0; j < count; j += F64_LANES) {
    const vf64 squares = SIMD(squares_across)(d, x, interleaved + j * d);
    vf64_store(row + j, 1, metric == NUMLET_EUCLIDEAN ? vf64_sqrt(squares) : squares);
    if (!vmask_any((squares < LEAST_SQUARES) | (squares == INFINITY))) continue;
    for (ptrdiff_t i = j; i < j + F64_LANES; i++) row[i] = SIMD(distance)(metric, false, d, x, 1, y + i * d);
  }
}

// A block of Y stays in the cache while the rows of X from `begin` up to `end` pass it.
static void SIMD(distances)(void *context, const int part, const int64_t begin, const int64_t end) {
  (void)part;
  table_t *job = context;
  const numlet_metric_t metric = job->metric;
  const ptrdiff_t d = job->d, stride = job->stride2;
  const ptrdiff_t block = least(round_up(divide_up(CACHED_ELEMENTS, d), F64_LANES), job->y.count);
  const bool single = job->x.single, is_euclidean = metric == NUMLET_EUCLIDEAN || metric == NUMLET_SQEUCLIDEAN;
  double *y = allocate((2 * d + 1) * block + d, 0);
  if (!y) {
    atomic_store(&job->failed, true);
    return;
  }
  double *interleaved = y + block * d, *row = interleaved + block * d, *wide = row + block;
  for (ptrdiff_t first = 0; first < job->y.count; first += block) {
    const ptrdiff_t count = least(block, job->y.count - first), whole = is_euclidean ? count - count % F64_LANES : 0;
    SIMD(prepare)(metric, d, &job->y, first, count, y);
    for (ptrdiff_t i = 0; i < whole; i++) {
      const ptrdiff_t lane = i % F64_LANES;
      for (ptrdiff_t j = 0; j < d; j++) interleaved[(i - lane) * d + j * F64_LANES + lane] = y[i * d + j];
    }
    for (ptrdiff_t i = (ptrdiff_t)begin; i < end; i++) {
      const void *x = row_of(&job->x, i);
      const double weight = SIMD(weight_of)(metric, single, d, x);
      if (whole > 0) {
        SIMD(prepare)(metric, d, &job->x, i, 1, wide);
        SIMD(euclidean_row)(metric, d, wide, whole, y, interleaved, row);
      }
      for (ptrdiff_t j = whole; j < count; j++) row[j] = SIMD(distance)(metric, single, d, x, weight, y + j * d);
      const ptrdiff_t at = i * job->stride1 + first * stride;
      if (job->single) {
        for (ptrdiff_t j = 0; j < count; j++) ((float *)job->out)[at + j * stride] = (float)row[j];
      } else {
        for (ptrdiff_t j = 0; j < count; j++) ((double *)job->out)[at + j * stride] = row[j];
      }
    }
  }
  free(y);
}
