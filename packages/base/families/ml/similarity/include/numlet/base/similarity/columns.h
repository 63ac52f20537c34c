// Standardised columns, z = (x - origin - offset) factor, for each back end.

NUMLET_INLINE vf64 SIMD(standard)(const columns_t *job, const void *x, const ptrdiff_t j) {
  const vf64 moved = ELEMENTS_OF(job->x.single, x, j) - vf64_load(job->origin + j, 1);
  return (moved - vf64_load(job->offset + j, 1)) * vf64_load(job->factor + j, 1);
}

// An item is a piece of the rows, which has moments of its own.
static void SIMD(moments)(void *context, const int part, const int64_t begin, const int64_t end) {
  (void)part;
  const columns_t job = *(const columns_t *)context;
  const ptrdiff_t d = job.d;
  for (ptrdiff_t piece = (ptrdiff_t)begin; piece < end; piece++) {
    double *sums = (double *)job.out + 3 * d * piece, *squares = sums + d, *largest = squares + d;
    memset(sums, 0, (size_t)(3 * d) * sizeof *sums);
    for (ptrdiff_t i = piece * job.rows; i < least((piece + 1) * job.rows, job.x.count); i++) {
      const void *x = row_of(&job.x, i);
      ptrdiff_t j = 0;
      for (; j + F64_LANES <= d; j += F64_LANES) {
        const vf64 z = SIMD(standard)(&job, x, j);
        vf64_store(sums + j, 1, vf64_load(sums + j, 1) + z);
        vf64_store(squares + j, 1, vf64_load(squares + j, 1) + z * z);
        vf64_store(largest + j, 1, vf64_max(vf64_abs(z), vf64_load(largest + j, 1)));
      }
      for (; j < d; j++) {
        const double z = standard(&job, x, j);
        sums[j] += z;
        squares[j] += z * z;
        if (fabs(z) > largest[j]) largest[j] = fabs(z);
      }
    }
  }
}

static void SIMD(standardise)(void *context, const int part, const int64_t begin, const int64_t end) {
  (void)part;
  const columns_t job = *(const columns_t *)context;
  for (ptrdiff_t i = (ptrdiff_t)begin; i < end; i++) {
    const void *x = row_of(&job.x, i);
    double *z = (double *)job.out + i * job.d;
    ptrdiff_t j = 0;
    for (; j + F64_LANES <= job.d; j += F64_LANES) vf64_store(z + j, 1, SIMD(standard)(&job, x, j));
    for (; j < job.d; j++) z[j] = standard(&job, x, j);
  }
}

static void SIMD(standardise_floats)(void *context, const int part, const int64_t begin, const int64_t end) {
  (void)part;
  const columns_t job = *(const columns_t *)context;
  for (ptrdiff_t i = (ptrdiff_t)begin; i < end; i++) {
    const void *x = row_of(&job.x, i);
    float *z = (float *)job.out + i * job.d;
    ptrdiff_t j = 0;
    for (; j + F64_LANES <= job.d; j += F64_LANES) vf64_store(z + j, 1, SIMD(standard)(&job, x, j));
    for (; j < job.d; j++) z[j] = (float)standard(&job, x, j);
  }
}
