// y += alpha x in float64, for each back end.

NUMLET_INLINE void SIMD(axpy_run)(const axpy_t a, int64_t i, const int64_t end) {
  for (; i + 4 * F64_LANES <= end; i += 4 * F64_LANES) {
    vf64 result[4];
    for (int k = 0; k < 4; k++) {
      const int64_t at = i + k * F64_LANES;
      result[k] = vf64_load(a.y + at, 1) + a.alpha * vf64_load(a.x + at, 1);
    }
    for (int k = 0; k < 4; k++) vf64_store(a.y + i + k * F64_LANES, 1, result[k]);
  }
  axpy_in_order(a, i, end);
}

// Gathering and scattering a vector costs more than it saves. The loads go first, so that none waits for a store.
NUMLET_INLINE void SIMD(axpy_spaced)(const axpy_t a, int64_t i, const int64_t end) {
  for (; i + 4 <= end; i += 4) {
    const AXPY_TYPE *x = a.x + i * a.strideX;
    AXPY_TYPE *y = a.y + i * a.strideY;
    NUMLET_OPAQUE(x);
    NUMLET_OPAQUE(y);
    double result[4];
    for (int k = 0; k < 4; k++) result[k] = y[k * a.strideY] + a.alpha * x[k * a.strideX];
    for (int k = 0; k < 4; k++) y[k * a.strideY] = (AXPY_TYPE)result[k];
  }
  axpy_in_order(a, i, end);
}

static void SIMD(axpy_task)(void *context, const int part, const int64_t begin, const int64_t end) {
  (void)part;
  const axpy_t a = *(const axpy_t *)context;
  if (a.strideX != 1 || a.strideY != 1) {
    SIMD(axpy_spaced)(a, begin, end);
    return;
  }
  // A store that straddles two cache lines costs double, so start the vectors on a boundary.
  int64_t aligned = begin;
  while (aligned < end && (uintptr_t)(a.y + aligned) % VECTOR_BYTES != 0) aligned++;
  axpy_in_order(a, begin, aligned);
  SIMD(axpy_run)((axpy_t){a.alpha, a.x, a.y, 1, 1}, aligned, end);
}
