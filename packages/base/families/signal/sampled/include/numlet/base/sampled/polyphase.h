// Fills BLOCK outputs, `apart` from each other, whose first tap is k. The latest sample of output j is x[j * across],
// and its earlier ones are `back` apart.
NUMLET_INLINE void SIMD(one_phase)(const numlet_polyphase_t *p, const int64_t k, const double *x, const int64_t across,
                                   const int64_t back, double *out, const int64_t apart) {
  enum { VECTORS = BLOCK / F64_LANES < 8 ? BLOCK / F64_LANES : 8 };
  for (int j = 0; j < BLOCK; j += VECTORS * F64_LANES) {
    vf64 sums[VECTORS] = {{0}};
    for (int64_t tap = k, i = j * across; tap < p->K; tap += p->up, i -= back) {
      UNROLLED for (int v = 0; v < VECTORS; v++) sums[v] +=
          p->taps[tap] * vf64_load(x + i + v * F64_LANES * across, across);
    }
    UNROLLED for (int v = 0; v < VECTORS; v++) vf64_store(out + (j + v * F64_LANES) * apart, apart, sums[v]);
  }
}

// Fills the rounds from `begin` up to `end`. A round is BLOCK stretches of outputs, which all have the same taps in
// turn. Their samples are first copied to the columns of a table, so that a tap meets whole vectors.
static void SIMD(polyphase)(void *context, const int part, const int64_t begin, const int64_t end) {
  (void)part;
  const job_t job = *(const job_t *)context;
  const numlet_polyphase_t *p = &job.filter;
  const int64_t outputs = job.repeats * p->up, samples = job.repeats * p->down;
  // The samples of the first stretch.
  const int64_t earliest = (p->start - p->K + p->up) / p->up;
  const int64_t rows = (p->start + (outputs - 1) * p->down) / p->up - earliest + 1;
  const int64_t whole = p->down / p->up, rest = p->down % p->up;
  const bool pays = rows <= MAX_ROWS && 2 * rows < job.repeats * p->K;
  char *memory = pays ? malloc((size_t)rows * BLOCK * sizeof(double) + CACHE_LINE) : NULL;
  double *table = memory ? (double *)(memory + (-(uintptr_t)memory & (CACHE_LINE - 1))) : NULL;
  for (int64_t round = begin; round < end; round++) {
    const double *x = p->x + earliest + round * BLOCK * samples;
    double *out = p->out + round * BLOCK * outputs;
    for (int j = 0; table && j < BLOCK; j += F64_LANES) {
      for (int64_t row = 0; row < rows; row++)
        vf64_store(table + row * BLOCK + j, 1, vf64_load(x + j * samples + row, samples));
    }
    for (int64_t m = 0, k = p->start % p->up, row = p->start / p->up - earliest; m < outputs; m++) {
      if (table)
        SIMD(one_phase)(p, k, table + row * BLOCK, 1, BLOCK, out + m, outputs);
      else
        SIMD(one_phase)(p, k, x + row, samples, 1, out + m, outputs);
      const bool carries = k + rest >= p->up;
      k += carries ? rest - p->up : rest;
      row += whole + carries;
    }
  }
  free(memory);
}
