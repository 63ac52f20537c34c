// The Vandermonde kernel, for each back end. The lanes of a vector are rows, so every power is the product of the same
// factors in the same order as in a scalar loop.

// Fills `group` vectors' worth of rows of a row-major matrix: a square of powers at a time, transposed in registers.
// `step` is 1 or -1. Several vectors keep the multiplier busy, as each power waits for the one before.
NUMLET_INLINE void SIMD(fill_rows)(const vander_t *v, const int64_t i, const int group, const int64_t step) {
  const int64_t N = v->N, ld = v->stride1;
  VANDER_TYPE *out = v->out + i * ld;
  vf64 x[2], power[2];
  for (int g = 0; g < group; g++) {
    x[g] = vf64_load(v->x + (i + g * F64_LANES) * v->strideX, v->strideX);
    power[g] = vf64_splat(1);
  }
  int64_t j = 0;
  for (; j + F64_LANES <= N; j += F64_LANES) {
    VANDER_TYPE *corner = step > 0 ? out + j : out - j - (F64_LANES - 1);
    for (int g = 0; g < group; g++) {
      vf64 square[F64_LANES];
      for (int k = 0; k < F64_LANES; k++, power[g] *= x[g]) square[step > 0 ? k : F64_LANES - 1 - k] = power[g];
      vf64_transpose(square);
      for (int k = 0; k < F64_LANES; k++) vf64_store(corner + (g * F64_LANES + k) * ld, 1, square[k]);
    }
  }
  for (; j < N; j++) {
    for (int g = 0; g < group; power[g] *= x[g], g++) vf64_store(out + g * F64_LANES * ld + j * step, ld, power[g]);
  }
}

// Fills `width` columns of `count` vectors of rows, and moves their powers on.
NUMLET_INLINE void SIMD(fill_band)(VANDER_TYPE *out, const int64_t stride1, const int64_t stride2, const int width,
                                   const int64_t count, const vf64 *x, vf64 *power) {
  for (int64_t k = 0; k < count; k++, out += F64_LANES * stride1) {
    const vf64 factor = x[k];
    vf64 current = power[k];
    for (int j = 0; j < width; j++, current *= factor) vf64_store(out + j * stride2, stride1, current);
    power[k] = current;
  }
}

// Fills `rows` rows, a whole number of vectors, a few columns at a time. The powers so far stay in the cache.
NUMLET_INLINE void SIMD(fill_columns)(const vander_t *v, const int64_t i, const int64_t rows, const int64_t stride) {
  const int64_t N = v->N, count = rows / F64_LANES;
  vf64 x[VANDER_TILE / F64_LANES], power[VANDER_TILE / F64_LANES];
  for (int64_t k = 0; k < count; k++) {
    x[k] = vf64_load(v->x + (i + k * F64_LANES) * v->strideX, v->strideX);
    power[k] = vf64_splat(1);
  }
  VANDER_TYPE *out = v->out + i * stride;
  int64_t j = 0;
  for (; j + 4 <= N; j += 4) SIMD(fill_band)(out + j * v->stride2, stride, v->stride2, 4, count, x, power);
  for (; j < N; j++) SIMD(fill_band)(out + j * v->stride2, stride, v->stride2, 1, count, x, power);
}

static void SIMD(vander_task)(void *context, const int part, int64_t i, const int64_t end) {
  (void)part;
  const vander_t v = *(const vander_t *)context;
  if (v.stride2 == 1) {
    for (; i + 2 * F64_LANES <= end; i += 2 * F64_LANES) SIMD(fill_rows)(&v, i, 2, 1);
    for (; i + F64_LANES <= end; i += F64_LANES) SIMD(fill_rows)(&v, i, 1, 1);
  } else if (v.stride2 == -1) {
    for (; i + 2 * F64_LANES <= end; i += 2 * F64_LANES) SIMD(fill_rows)(&v, i, 2, -1);
    for (; i + F64_LANES <= end; i += F64_LANES) SIMD(fill_rows)(&v, i, 1, -1);
  }
  const int64_t tile = llabs(v.stride1) < llabs(v.stride2) ? VANDER_TILE : 2 * F64_LANES;
  for (int64_t rows; end - i >= F64_LANES; i += rows) {
    rows = end - i < tile ? (end - i) / F64_LANES * F64_LANES : tile;
    if (v.stride1 == 1) {
      SIMD(fill_columns)(&v, i, rows, 1);
    } else {
      SIMD(fill_columns)(&v, i, rows, v.stride1);
    }
  }
  for (; i < end; i++) {
    const double x = v.x[i * v.strideX];
    double power = 1;
    for (int64_t j = 0; j < v.N; j++, power *= x) v.out[i * v.stride1 + j * v.stride2] = (VANDER_TYPE)power;
  }
}
