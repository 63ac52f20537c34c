// Centring, for each back end: a band of rows at a time, with vectors across the columns. The deviations go end
// to end into Z, and are added to the sums in `columns`.

NUMLET_INLINE void SIMD(band)(const int64_t n, const int64_t P, const double *x, const int64_t stride1,
                              const int64_t stride2, double *z, double *columns) {
  int64_t j = 0;
  for (; j + F64_LANES <= P; j += F64_LANES) {
    const vf64 scale = vf64_load(columns + j, 1), pivot = vf64_load(columns + P + j, 1);
    vf64 sum = {0};
    for (int64_t i = 0; i < n; i++) {
      const vf64 d = vf64_load(x + i * stride1 + j * stride2, stride2) * scale - pivot;
      vf64_store(z + i * P + j, 1, d);
      sum += d;
    }
    vf64_store(columns + 2 * P + j, 1, vf64_load(columns + 2 * P + j, 1) + sum);
  }
  for (; j < P; j++) {
    const double scale = columns[j], pivot = columns[P + j];
    double sum = 0;
    for (int64_t i = 0; i < n; i++) sum += z[i * P + j] = x[i * stride1 + j * stride2] * scale - pivot;
    columns[2 * P + j] += sum;
  }
}

static void SIMD(centre)(const int64_t N, const int64_t P, const double *X, const int64_t stride1,
                         const int64_t stride2, double *Z, double *columns) {
  int64_t i = 0;
  for (; stride2 == 1 && i + NARROW_BAND <= N; i += NARROW_BAND)
    SIMD(band)(NARROW_BAND, P, X + i * stride1, stride1, 1, Z + i * P, columns);
  for (; i < N; i += BAND)
    SIMD(band)(N - i < BAND ? N - i : BAND, P, X + i * stride1, stride1, stride2, Z + i * P, columns);
}
