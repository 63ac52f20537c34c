// The two steps of Lloyd's iteration, for each back end.

// Labels a point by the distances themselves, to the centres whose bound is not above `limit`. A tie keeps its label.
static void SIMD(label_directly)(const assignment_t *job, const ptrdiff_t row, const float *products,
                                 const double limit) {
  const int32_t old = job->labels[row];
  double best = INFINITY;
  for (ptrdiff_t c = 0; c < job->k; c++) {
    if (job->shares[c] - products[c * job->tile] > limit) continue;
    const double *center = job->centers + c * job->d;
    const double distance = SIMD(distance)(NUMLET_SQEUCLIDEAN, job->x.single, job->d, row_of(&job->x, row), 1, center);
    if (distance < best || (distance == best && c == old)) {
      best = distance;
      job->labels[row] = (int32_t)c;
    }
  }
  job->margins[row] = 0;
}

// Labels up to a vector of points, from their products with each centre.
NUMLET_INLINE void SIMD(label_lanes)(const assignment_t *job, const ptrdiff_t count, const int32_t *rows,
                                     const double *half_squares, const float *products) {
  vf32 best = vf32_splat(INFINITY), second = best, nearest = {0};
  for (ptrdiff_t c = 0; c < job->k; c++) {
    const vf32 bound = job->shares[c] - vf32_load(products + c * job->tile, 1);
    nearest = vf32_select(bound < best, (vf32)((vi32){0} + (int32_t)c), nearest);
    second = vf32_min(second, vf32_max(best, bound));
    best = vf32_min(best, bound);
  }
  for (ptrdiff_t i = 0; i < count; i++) {
    const int32_t label = ((vi32)nearest)[i];
    const double error = 2 * job->slack * (job->half_squares[label] + half_squares[i]) + 2 * UNDERFLOW_SLACK;
    const double limit = best[i] + error, share = (1 - job->slack) * half_squares[i] - UNDERFLOW_SLACK;
    if (second[i] > limit) {
      job->labels[rows[i]] = label;
      job->margins[rows[i]] = (sqrt(2 * (second[i] + share)) - sqrt(2 * (limit + share))) / job->scale;
    } else {
      SIMD(label_directly)(job, rows[i], products + i, limit);
    }
  }
}

// An item is a tile of the listed rows.
static void SIMD(assign)(void *context, const int part, const int64_t begin, const int64_t end) {
  (void)part;
  assignment_t *job = context;
  const ptrdiff_t d = job->d, tile = job->tile;
  double *half_squares = allocate(tile, tile * (d + job->k));
  if (!half_squares) {
    atomic_store(&job->failed, true);
    return;
  }
  float *b = (float *)(half_squares + tile), *products = b + tile * d;
  for (ptrdiff_t first = (ptrdiff_t)begin * tile; first < end * tile; first += tile) {
    const ptrdiff_t count = least(tile, job->count - first), width = round_up(count, F32_LANES);
    const int32_t *rows = job->rows + first;
    for (ptrdiff_t i = 0; i < count; i++) {
      // The listed rows may lie anywhere, so the CPU cannot foresee them.
      const char *ahead = row_of(&job->x, rows[least(i + 4, count - 1)]);
      for (ptrdiff_t byte = 0; byte < least(4 * d, PREFETCH_BYTES); byte += 64) __builtin_prefetch(ahead + byte);
      half_squares[i] = SIMD(stage)(job->x.single, d, row_of(&job->x, rows[i]), 1, job->origin, job->scale, b + i * d);
    }
    memset(b + count * d, 0, (size_t)((width - count) * d) * sizeof *b);
    numlet_matrix_sproduct(job->k, width, d, 1, job->staged, d, 1, b, 1, d, 0, products, tile, 1);
    for (ptrdiff_t i = 0; i < count; i += F32_LANES)
      SIMD(label_lanes)(job, least(F32_LANES, count - i), rows + i, half_squares + i, products + i);
  }
  free(half_squares);
}

// An item is a range of the clusters, so each sum has one thread, and takes its points in their order.
static void SIMD(deviations)(void *context, const int part, const int64_t begin, const int64_t end) {
  (void)part;
  const deviation_t job = *(const deviation_t *)context;
  const ptrdiff_t d = job.d, low = (ptrdiff_t)begin * job.range, high = least((ptrdiff_t)end * job.range, job.k);
  for (ptrdiff_t i = 0; i < job.count; i++) {
    const ptrdiff_t row = job.rows[i], label = job.labels[row];
    if (label < low || label >= high) continue;
    const void *x = row_of(&job.x, row);
    const double *center = job.centers + label * d;
    double *sum = job.sums + label * d;
    ptrdiff_t j = 0;
    for (; j + F64_LANES <= d; j += F64_LANES)
      vf64_store(sum + j, 1, vf64_load(sum + j, 1) + (ELEMENTS_OF(job.x.single, x, j) - vf64_load(center + j, 1)));
    for (; j < d; j++) sum[j] += element_of(job.x.single, x, j) - center[j];
    job.squares[row] = SIMD(distance)(NUMLET_SQEUCLIDEAN, job.x.single, d, x, 1, center);
  }
}
