// Fills BLOCK outputs, `up` apart from the output m on. They have the same taps, and their samples are `down` apart.
NUMLET_INLINE void SIMD(one_phase)(const numlet_polyphase_t *p, const int64_t m, const int64_t down) {
  enum { VECTORS = BLOCK / F64_LANES };
  const int64_t term = p->start + m * down;
  vf64 sums[VECTORS] = {{0}};
  for (int64_t k = term % p->up, i = term / p->up; k < p->K; k += p->up, i--) {
    UNROLLED for (int v = 0; v < VECTORS; v++) sums[v] += p->taps[k] * vf64_load(p->x + i + v * F64_LANES * down, down);
  }
  UNROLLED for (int v = 0; v < VECTORS; v++) vf64_store(p->out + m + v * F64_LANES * p->up, p->up, sums[v]);
}

// Fills the rounds from `begin` up to `end`. A round is BLOCK outputs of each phase.
static void SIMD(polyphase)(void *context, const int part, const int64_t begin, const int64_t end) {
  (void)part;
  const numlet_polyphase_t p = *(const numlet_polyphase_t *)context;
  for (int64_t round = begin; round < end; round++) {
    for (int64_t m = round * BLOCK * p.up, last = m + p.up; m < last; m++) {
      if (p.down == 1)
        SIMD(one_phase)(&p, m, 1);
      else
        SIMD(one_phase)(&p, m, p.down);
    }
  }
}
