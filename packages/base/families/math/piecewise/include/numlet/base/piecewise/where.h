// The loop that chooses between two inputs by a mask, for each precision and back end.

// Sets the lanes whose bytes are 0.
NUMLET_INLINE vint TYPED(unset)(const uint8_t *bytes) {
  uint64_t word = 0;
  memcpy(&word, bytes, REAL_LANES);
#if VECTOR_BYTES == 32 && NUMLET_BITS == 64
  return (vint)_mm256_cvtepu8_epi64(_mm_cvtsi64_si128((int64_t)word)) == 0;
#elif VECTOR_BYTES == 32
  return (vint)_mm256_cvtepu8_epi32(_mm_cvtsi64_si128((int64_t)word)) == 0;
#else
  // Each lane keeps its own byte of the little-endian word. SSE2 compares nothing wider than 32 bits.
  const vu32 own = NUMLET_BITS == 64 ? (vu32){0xff, 0xff, 0xff00, 0xff00} : (vu32){0xff, 0xff00, 0xff0000, 0xff000000};
  return (vint)((own & (uint32_t)word) == 0);
#endif
}

static void TYPED(where)(const numlet_block_t *given) {
  // Copies, which the stores cannot alias.
  const numlet_operand_t Out = given->out, C = given->in[0], X = given->in[1], Y = given->in[2];
  const int64_t M = given->M, N = given->N;
  const bool adjacent = Out.stride2 == 1 && C.stride2 == 1 && (uint64_t)X.stride2 <= 1 && (uint64_t)Y.stride2 <= 1;
  for (int64_t i = 0; i < M; i++) {
    NUMLET_REAL *out = (NUMLET_REAL *)Out.data + i * Out.stride1;
    const uint8_t *condition = (const uint8_t *)C.data + i * C.stride1;
    const NUMLET_REAL *x = (const NUMLET_REAL *)X.data + i * X.stride1;
    const NUMLET_REAL *y = (const NUMLET_REAL *)Y.data + i * Y.stride1;
    int64_t k = 0;
    if (adjacent) {
      const vreal repeatedX = vreal_splat(*x), repeatedY = vreal_splat(*y);
      const NUMLET_REAL *a = X.stride2 ? x : (const NUMLET_REAL *)&repeatedX;
      const NUMLET_REAL *b = Y.stride2 ? y : (const NUMLET_REAL *)&repeatedY;
      for (; k + REAL_LANES <= N; k += REAL_LANES) {
        const vreal ifTrue = vreal_load(a + k * X.stride2, 1), ifFalse = vreal_load(b + k * Y.stride2, 1);
        vreal_store(out + k, 1, vreal_select(TYPED(unset)(condition + k), ifFalse, ifTrue));
      }
    }
    for (; k < N; k++) {
      // An index, as a branch on a random mask would be mispredicted.
      const NUMLET_REAL choices[] = {y[k * Y.stride2], x[k * X.stride2]};
      out[k * Out.stride2] = choices[condition[k * C.stride2] != 0];
    }
  }
}
