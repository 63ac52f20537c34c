// The terms from `begin` up to `end` of a direct convolution, a block at a time.
static void SIMD(convolve)(void *context, const int part, const int64_t begin, const int64_t end) {
  (void)part;
  enum { VECTORS = 4, BLOCK = VECTORS * F64_LANES };
  const convolution_t c = *(const convolution_t *)context;
  if (end - begin < BLOCK) {
    for (ptrdiff_t i = (ptrdiff_t)begin; i < end; i++) c.out[i] = partial(&c, c.first + i, 0, c.K, 0);
    return;
  }
  for (ptrdiff_t next = (ptrdiff_t)begin; next < end; next += BLOCK) {
    // The last block overlaps the one before it.
    const ptrdiff_t i = least(next, (ptrdiff_t)end - BLOCK), t = c.first + i;
    // The products that all its terms have.
    const ptrdiff_t from = least(most(0, t + BLOCK - c.N), c.K), to = most(least(c.K, t + 1), from);
    double *out = c.out + i;
    vf64 sums[VECTORS] = {{0}};
    if (from > 0) {
      for (int k = 0; k < BLOCK; k++) out[k] = partial(&c, t + k, 0, from, 0);
      for (int v = 0; v < VECTORS; v++) sums[v] = vf64_load(out + v * F64_LANES, 1);
    }
    for (ptrdiff_t j = from; j < to; j++) {
      for (int v = 0; v < VECTORS; v++) sums[v] += c.kernel[j] * vf64_load(c.x + (t - j) + v * F64_LANES, 1);
    }
    for (int v = 0; v < VECTORS; v++) vf64_store(out + v * F64_LANES, 1, sums[v]);
    for (int k = 0; k < BLOCK && to < c.K; k++) out[k] = partial(&c, t + k, to, c.K, out[k]);
  }
}
