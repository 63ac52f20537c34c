// Sweeps of plane rotations, for each back end.

// Runs every sweep over a strip of rows. The column that two rotations share stays in registers.
NUMLET_INLINE void SIMD(rotate_strip)(const rotation_t *job, double *strip) {
  const double *next = job->sweeps, *end = next + job->length;
  while (end - next >= 2) {
    const double from = next[0], to = next[1];
    // The list is a caller's data, and must not lead outside the strip.
    if (!(from >= 0 && from < (double)job->N && to >= 0 && to < (double)job->N)) return;
    const ptrdiff_t first = (ptrdiff_t)from, last = (ptrdiff_t)to, step = last > first ? ROTATED_ROWS : -ROTATED_ROWS;
    ptrdiff_t count = last > first ? last - first : first - last;
    next += 2;
    if (end - next < 2 * count) return;
    double *column = strip + first * ROTATED_ROWS;
    vf64 x[ROTATED_ROWS / F64_LANES];
    for (int v = 0; v < ROTATED_ROWS / F64_LANES; v++) x[v] = vf64_load(column + v * F64_LANES, 1);
    for (; count > 0; count--, next += 2, column += step) {
      const vf64 p = vf64_splat(next[0]), q = vf64_splat(next[1]);
      for (int v = 0; v < ROTATED_ROWS / F64_LANES; v++) {
        const vf64 y = vf64_load(column + step + v * F64_LANES, 1);
        vf64_store(column + v * F64_LANES, 1, vf64_fma(p, y, x[v]));
        x[v] = vf64_fma(q, x[v], y);
      }
    }
    for (int v = 0; v < ROTATED_ROWS / F64_LANES; v++) vf64_store(column + v * F64_LANES, 1, x[v]);
  }
}

// An item is `job->rows` rows. Each part has its own room for the copy of a strip, which stays in the cache.
static void SIMD(rotate)(void *context, const int part, const int64_t begin, const int64_t end) {
  const rotation_t *job = context;
  double *strip = job->strips + part * job->N * ROTATED_ROWS;
  const ptrdiff_t stop = least(job->M, (ptrdiff_t)end * job->rows);
  for (ptrdiff_t i = (ptrdiff_t)begin * job->rows; i < stop; i += ROTATED_ROWS) {
    const ptrdiff_t height = least(ROTATED_ROWS, stop - i);
    if (height < ROTATED_ROWS) memset(strip, 0, (size_t)job->N * ROTATED_ROWS * sizeof *strip);
    move(job->N, height, job->A + i, job->stride, 1, strip, ROTATED_ROWS, 1);
    SIMD(rotate_strip)(job, strip);
    move(job->N, height, strip, ROTATED_ROWS, 1, job->A + i, job->stride, 1);
  }
}
