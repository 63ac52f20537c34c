// The loops of marquardt.h, for each_backend.h. Four sums hide the time that an addition takes.

NUMLET_INLINE double SIMD(total)(const vf64 sums[4]) {
  const vf64 all = (sums[0] + sums[1]) + (sums[2] + sums[3]);
  double total = 0;
  for (int k = 0; k < F64_LANES; k++) total += all[k];
  return total;
}

static double SIMD(dot)(const int64_t N, const double *x, const double *y) {
  vf64 sums[4] = {{0}, {0}, {0}, {0}};
  int64_t i = 0;
  while (i + 4 * F64_LANES <= N) {
    for (int k = 0; k < 4; k++, i += F64_LANES) sums[k] += vf64_load(x + i, 1) * vf64_load(y + i, 1);
  }
  double total = SIMD(total)(sums);
  for (; i < N; i++) total += x[i] * y[i];
  return total;
}

static double SIMD(eliminate)(const int64_t N, const double share, const double *v, double *y, const double *next) {
  vf64 sums[4] = {{0}, {0}, {0}, {0}};
  int64_t i = 0;
  while (i + 4 * F64_LANES <= N) {
    for (int k = 0; k < 4; k++, i += F64_LANES) {
      const vf64 rest = vf64_load(y + i, 1) - share * vf64_load(v + i, 1);
      vf64_store(y + i, 1, rest);
      sums[k] += rest * vf64_load(next + i, 1);
    }
  }
  double total = SIMD(total)(sums);
  for (; i < N; i++) {
    y[i] -= share * v[i];
    total += y[i] * next[i];
  }
  return total;
}
