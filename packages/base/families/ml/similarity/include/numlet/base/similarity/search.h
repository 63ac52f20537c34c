// The nearest points to a block of prepared queries, for each back end.

// Whether a float32 point is surely farther than `worst` from a query b, whose square is bb.
NUMLET_INLINE bool SIMD(is_beyond)(const search_t *job, const float *x, const float *b, const double bb,
                                   const double worst) {
  double xb, xx;
  SIMD(rough_products)(job->d, x, b, &xb, &xx);
  if (!(xx > LEAST_STAGED && xx < MOST_STAGED)) return false;
  if (job->metric == NUMLET_COSINE) return (1 - job->slack - worst) * sqrt(xx) > xb;
  if (job->metric == NUMLET_DOT) return -xb - job->slack * sqrt(xx * bb) > worst;
  return (1 - 2 * job->slack) * (xx + bb) - 2 * xb > (job->metric == NUMLET_EUCLIDEAN ? worst * worst : worst);
}

// For so few queries that staging the points would cost more than it saves, and for a metric with no screen.
static bool SIMD(search_rows)(const search_t *job, const ptrdiff_t begin, const ptrdiff_t end, const ptrdiff_t m,
                              const double *y, const heap_t heaps) {
  const ptrdiff_t d = job->d;
  const bool single = job->x.single, screens = single && job->metric != NUMLET_MANHATTAN && d >= 2 * WAYS;
  double *squares = allocate(m, m * d);
  if (!squares) return false;
  float *b = (float *)(squares + m);
  for (ptrdiff_t q = 0; q < m; q++) {
    for (ptrdiff_t j = 0; j < d; j++) b[q * d + j] = (float)y[q * d + j];
    squares[q] = 0 - SIMD(distance)(NUMLET_DOT, false, d, y + q * d, 1, y + q * d);
    if (!(screens && squares[q] > LEAST_STAGED && squares[q] < MOST_STAGED)) squares[q] = 0;
  }
  for (ptrdiff_t i = begin; i < end; i++) {
    const void *x = row_of(&job->x, i);
    for (ptrdiff_t q = 0; q < m; q++) {
      const heap_t heap = heap_at(heaps, q);
      if (squares[q] > 0 && SIMD(is_beyond)(job, x, b + q * d, squares[q], heap.keys[0])) continue;
      const double weight = SIMD(weight_of)(job->metric, single, d, x);
      heap_offer(heap, SIMD(distance)(job->metric, single, d, x, weight, y + q * d), job->first + i);
    }
  }
  free(squares);
  return true;
}

// The least that a staged point or query adds to the key of a pair, beside -a.b.
NUMLET_INLINE double SIMD(share_of)(const search_t *job, const double half_square) {
  return half_square < INFINITY ? ((job->metric != NUMLET_DOT) - job->slack) * half_square : -INFINITY;
}

// A point is ruled out if its share less a.b exceeds this.
NUMLET_INLINE float SIMD(limit_of)(const search_t *job, const double worst, const double scale, const double share) {
  double staged = worst * job->scale * scale;
  if (job->metric == NUMLET_EUCLIDEAN) staged = (worst * scale) * (worst * scale);
  if (job->metric == NUMLET_EUCLIDEAN || job->metric == NUMLET_SQEUCLIDEAN) staged /= 2;
  return (float)(staged - share + UNDERFLOW_SLACK);
}

static bool SIMD(search_tiles)(const search_t *job, const ptrdiff_t begin, const ptrdiff_t end, const ptrdiff_t m,
                               const double *y, const heap_t heaps) {
  const numlet_metric_t metric = job->metric;
  const bool single = job->x.single;
  const ptrdiff_t d = job->d, tile = least(job->tile, end - begin);
  // Whole vectors of the product.
  const ptrdiff_t width = round_up(m, numlet_isa() == NUMLET_AVX512 ? 16 : F32_LANES);
  double *scales = allocate(2 * m + tile, (d + 1) * (width + tile) + tile * width);
  if (!scales) return false;
  double *query_shares = scales + m, *weights = query_shares + m;
  float *limits = (float *)(weights + tile), *b = limits + width, *shares = b + d * width, *a = shares + tile;
  float *products = a + tile * d;
  memset(b, 0, (size_t)(d * width) * sizeof *b);
  for (ptrdiff_t q = m; q < width; q++) limits[q] = -INFINITY;
  for (ptrdiff_t q = 0; q < m; q++) {
    // A query's length does not change the order of its dot products, so each has a scale of its own.
    const double inverse = SIMD(inverse_length)(false, d, y + q * d);
    scales[q] = metric == NUMLET_DOT ? inverse : job->scale;
    const double weight = metric != NUMLET_COSINE || inverse != 0;
    query_shares[q] = SIMD(share_of)(job, SIMD(stage)(false, d, y + q * d, weight, job->origin, scales[q], a));
    limits[q] = SIMD(limit_of)(job, heap_at(heaps, q).keys[0], scales[q], query_shares[q]);
    for (ptrdiff_t j = 0; j < d; j++) b[j * width + q] = a[j];
  }
  for (ptrdiff_t first = begin; first < end; first += tile) {
    const ptrdiff_t count = least(tile, end - first);
    for (ptrdiff_t i = 0; i < count; i++) {
      const void *x = row_of(&job->x, first + i);
      weights[i] = SIMD(weight_of)(metric, single, d, x);
      shares[i] = (float)SIMD(share_of)(job, SIMD(stage)(single, d, x, weights[i], job->origin, job->scale, a + i * d));
    }
    numlet_matrix_sproduct(count, width, d, 1, a, d, 1, b, width, 1, 0, products, width, 1);
    for (ptrdiff_t i = 0; i < count; i++) {
      const float *row = products + i * width, share = shares[i];
      for (ptrdiff_t lane = 0; lane < m; lane += F32_LANES) {
        if (!vmask_any(~(share - vf32_load(row + lane, 1) > vf32_load(limits + lane, 1)))) continue;
        for (ptrdiff_t q = lane; q < least(m, lane + F32_LANES); q++) {
          if (share - row[q] > limits[q]) continue;
          const heap_t heap = heap_at(heaps, q);
          const double key = SIMD(distance)(metric, single, d, row_of(&job->x, first + i), weights[i], y + q * d);
          heap_offer(heap, key, job->first + first + i);
          limits[q] = SIMD(limit_of)(job, heap.keys[0], scales[q], query_shares[q]);
        }
      }
    }
  }
  free(scales);
  return true;
}

// An item is one block of the queries against one piece of the points.
static void SIMD(search)(void *context, const int part, const int64_t begin, const int64_t end) {
  (void)part;
  search_t *job = context;
  double *y = allocate(job->block * job->d, 0);
  bool ok = y != NULL;
  for (ptrdiff_t item = (ptrdiff_t)begin; ok && item < end; item++) {
    const ptrdiff_t piece = item % job->pieces, first = item / job->pieces * job->block;
    const ptrdiff_t m = least(job->block, job->y.count - first), length = divide_up(job->x.count, job->pieces);
    const ptrdiff_t from = piece * length, to = least(from + length, job->x.count);
    const heap_t heaps =
        piece == 0 ? heap_at(job->heaps, first) : heap_at(job->spare, (piece - 1) * job->y.count + first);
    SIMD(prepare)(job->metric, job->d, &job->y, first, m, y);
    ok = (job->origin ? SIMD(search_tiles) : SIMD(search_rows))(job, from, to, m, y, heaps);
  }
  if (!ok) atomic_store(&job->failed, true);
  free(y);
}
