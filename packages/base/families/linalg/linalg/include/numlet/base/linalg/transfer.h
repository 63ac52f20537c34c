// Reading a caller's matrix, and writing a result, for each back end.

// Rows `first` up to `last` of one column.
NUMLET_INLINE void SIMD(copy_run)(const copy_t *job, const ptrdiff_t j, ptrdiff_t first, const ptrdiff_t last,
                                  const ptrdiff_t step, const ptrdiff_t stepRows) {
  const double *x = job->X + j * job->strideX2, *rows = job->rows, factor = job->columns[j * job->strideColumns];
  double *y = job->Y + j * job->strideY;
  for (; first + F64_LANES <= last; first += F64_LANES)
    vf64_store(y + first, 1,
               vf64_load(x + first * step, step) * vf64_load(rows + first * stepRows, stepRows) * factor + 0.0);
  for (; first < last; first++) y[first] = x[first * step] * rows[first * stepRows] * factor + 0.0;
}

static void SIMD(copy_columns)(void *context, const int part, const int64_t begin, const int64_t end) {
  (void)part;
  const copy_t job = *(const copy_t *)context;
  for (ptrdiff_t j = (ptrdiff_t)begin; j < end; j++) {
    if (job.strideRows == 1) {
      SIMD(copy_run)(&job, j, 0, job.M, 1, 1);
    } else if (job.strideRows == 0) {
      SIMD(copy_run)(&job, j, 0, job.M, 1, 0);
    } else {
      SIMD(copy_run)(&job, j, 0, job.M, 1, job.strideRows);
    }
  }
}

// A transposition goes by bands, whose cache lines are used up before they are evicted.
static void SIMD(copy_rows)(void *context, const int part, const int64_t begin, const int64_t end) {
  (void)part;
  const copy_t job = *(const copy_t *)context;
  const ptrdiff_t band = 64;
  for (ptrdiff_t i = (ptrdiff_t)begin; i < end; i += band) {
    const ptrdiff_t last = least((ptrdiff_t)end, i + band);
    for (ptrdiff_t j = 0; j < job.N; j++) SIMD(copy_run)(&job, j, i, last, job.strideX1, job.strideRows);
  }
}

NUMLET_INLINE double SIMD(row_magnitude)(const ptrdiff_t N, const double *x, const ptrdiff_t step,
                                         const double *weights, const ptrdiff_t stepWeights) {
  vf64 sums[2] = {{0}, {0}};
  ptrdiff_t j = 0;
  while (j + 2 * F64_LANES <= N) {
    for (int half = 0; half < 2; half++, j += F64_LANES) {
      const vf64 weight = vf64_load(weights + j * stepWeights, stepWeights);
      sums[half] = vf64_fma(vf64_abs(vf64_load(x + j * step, step)), weight, sums[half]);
    }
  }
  double sum = SIMD(total)(sums[0] + sums[1]);
  for (; j < N; j++) sum += fabs(x[j * step]) * weights[j * stepWeights];
  return sum;
}

static void SIMD(magnitudes)(const ptrdiff_t M, const ptrdiff_t N, const double *X, const ptrdiff_t stride1,
                             const ptrdiff_t stride2, const double *weights, const ptrdiff_t step, double *sums) {
  if (N > 0 && (stride1 != 1 || M == 1)) {
    for (ptrdiff_t i = 0; i < M; i++) {
      sums[i] = stride2 == 1 && step == 0 ? SIMD(row_magnitude)(N, X + i * stride1, 1, weights, 0)
                                          : SIMD(row_magnitude)(N, X + i * stride1, stride2, weights, step);
    }
    return;
  }
  memset(sums, 0, (size_t)M * sizeof *sums);
  for (ptrdiff_t j = 0; j < N; j++) {
    const double *x = X + j * stride2, weight = weights[j * step];
    ptrdiff_t i = 0;
    for (; i + F64_LANES <= M; i += F64_LANES)
      vf64_store(sums + i, 1, vf64_fma(vf64_abs(vf64_load(x + i, 1)), vf64_splat(weight), vf64_load(sums + i, 1)));
    for (; i < M; i++) sums[i] += fabs(x[i]) * weight;
  }
}
