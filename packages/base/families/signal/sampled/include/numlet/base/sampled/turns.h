// Sets bit j of `rises` if x[j] is above x[j - 1], for 64 samples. False if any is neither above nor below.
NUMLET_INLINE bool SIMD(find_rises)(const double *x, uint64_t *rises) {
  vu64 up = {0}, moves = {0}, bits;
  for (int i = 0; i < F64_LANES; i++) bits[i] = UINT64_C(1) << i;
  for (int j = 0; j < WORD; j += F64_LANES, bits <<= F64_LANES) {
    const vf64 now = vf64_load(x + j, 1), before = vf64_load(x + j - 1, 1);
    const vu64 above = (vu64)(now > before) & bits;
    up |= above;
    moves |= above | ((vu64)(now < before) & bits);
  }
  uint64_t moved = *rises = 0;
  for (int i = 0; i < F64_LANES; i++) {
    *rises |= up[i];
    moved |= moves[i];
  }
  return moved == UINT64_MAX;
}

static void SIMD(turns)(const int64_t N, const double *x, const int64_t start, int32_t *turns, int32_t ends[2]) {
  int64_t count = 0, plateau = start, i = start + 1;
  uint64_t rose = 0, rises;
  for (bool has_ended = false; i < N && !has_ended;) {
    if (plateau == i - 1 && i + WORD <= N && SIMD(find_rises)(x + i, &rises)) {
      for (uint64_t left = rises ^ (rises << 1 | rose); left; left &= left - 1)
        turns[count++] = (int32_t)(i - 1 + __builtin_ctzll(left));
      rose = rises >> (WORD - 1);
      i += WORD;
      plateau = i - 1;
      continue;
    }
    for (const int64_t end = i + WORD < N ? i + WORD : N; i < end; i++) {
      if (x[i] == x[i - 1]) continue;
      if ((has_ended = isunordered(x[i], x[i - 1]))) break;
      rises = x[i] > x[i - 1];
      turns[count] = (int32_t)((plateau + i - 1) / 2);
      count += (int64_t)(rises ^ rose);
      rose = rises;
      plateau = i;
    }
  }
  if (!rose) turns[count++] = (int32_t)(i - 1);
  ends[0] = (int32_t)count;
  ends[1] = (int32_t)i;
}
