// Elimination and substitution, for each back end.

// The first position of the largest magnitude.
NUMLET_INLINE ptrdiff_t SIMD(largest)(const ptrdiff_t n, const double *x) {
  ptrdiff_t best = 0;
  double maxAbs = 0;
  for (ptrdiff_t i = 0; i < n;) {
    // Most vectors hold nothing above the largest so far, and are skipped whole.
    while (i + F64_LANES <= n && !vmask_any(vf64_abs(vf64_load(x + i, 1)) > maxAbs)) i += F64_LANES;
    for (const ptrdiff_t end = least(n, i + F64_LANES); i < end; i++) {
      if (fabs(x[i]) > maxAbs) maxAbs = fabs(x[best = i]);
    }
  }
  return best;
}

// Each column takes all its updates at once, and so is written once.
static void SIMD(eliminate)(const ptrdiff_t M, const ptrdiff_t N, double *A, const ptrdiff_t stride, double *pivots) {
  for (ptrdiff_t j = 0; j < N; j++) {
    double *column = A + j * stride;
    for (ptrdiff_t k = 0; k < j; k++) {
      for (ptrdiff_t i = k + 1; i < j; i++) column[i] -= A[i + k * stride] * column[k];
    }
    SIMD(subtract)(M - j, j, A + j, stride, column, column + j);
    const ptrdiff_t distance = SIMD(largest)(M - j, column + j);
    pivots[j] = (double)distance;
    for (ptrdiff_t k = 0; k < N; k++) swap(A + j + k * stride, distance);
    if (column[j] != 0) SIMD(divide)(M - j - 1, column + j + 1, column[j]);
  }
}

// The vectors run across the right-hand sides, of which a strip at a time is copied side by side.
static void SIMD(substitute)(void *context, const int part, const int64_t begin, const int64_t end) {
  (void)part;
  const substitution_t job = *(const substitution_t *)context;
  _Alignas(64) double x[NUMLET_LINALG_TRIANGLE][STRIP];
  for (ptrdiff_t j = (ptrdiff_t)begin; j < end; j += STRIP) {
    const ptrdiff_t width = least(STRIP, (ptrdiff_t)end - j);
    double *b = job.B + j * job.strideB2;
    if (width < STRIP) memset(x, 0, (size_t)job.M * sizeof *x);
    move(job.M, width, b, job.strideB1, job.strideB2, x[0], STRIP, 1);
    for (ptrdiff_t i = 0; i < job.M; i++) {
      const double *row = job.L + i * job.strideL1;
      vf64 rest[STRIP_VECTORS];
      for (int v = 0; v < STRIP_VECTORS; v++) rest[v] = vf64_load(x[i] + v * F64_LANES, 1);
      for (ptrdiff_t k = 0; k < i; k++) {
        const vf64 factor = vf64_splat(row[k * job.strideL2]);
        for (int v = 0; v < STRIP_VECTORS; v++)
          rest[v] = vf64_fma(-factor, vf64_load(x[k] + v * F64_LANES, 1), rest[v]);
      }
      if (!job.unit) {
        for (int v = 0; v < STRIP_VECTORS; v++) rest[v] /= row[i * job.strideL2];
      }
      for (int v = 0; v < STRIP_VECTORS; v++) vf64_store(x[i] + v * F64_LANES, 1, rest[v]);
    }
    move(job.M, width, x[0], STRIP, 1, b, job.strideB1, job.strideB2);
  }
}
