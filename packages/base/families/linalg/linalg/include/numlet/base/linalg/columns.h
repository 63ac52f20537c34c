// Operations on contiguous columns, for each back end.

// A strip is as many elements as hide the latency of a multiply-add.
#define STRIP_VECTORS 4
#define STRIP (STRIP_VECTORS * F64_LANES)

NUMLET_INLINE double SIMD(total)(const vf64 v) {
  double sum = v[0];
  for (int lane = 1; lane < F64_LANES; lane++) sum += v[lane];
  return sum;
}

static NOT_INLINED double SIMD(dot)(const ptrdiff_t n, const double *x, const double *y) {
  vf64 sums[STRIP_VECTORS] = {{0}, {0}, {0}, {0}};
  ptrdiff_t i = 0;
  for (; i + STRIP <= n; i += STRIP) {
    for (int v = 0; v < STRIP_VECTORS; v++)
      sums[v] = vf64_fma(vf64_load(x + i + v * F64_LANES, 1), vf64_load(y + i + v * F64_LANES, 1), sums[v]);
  }
  for (; i + F64_LANES <= n; i += F64_LANES) sums[0] = vf64_fma(vf64_load(x + i, 1), vf64_load(y + i, 1), sums[0]);
  double sum = SIMD(total)((sums[0] + sums[1]) + (sums[2] + sums[3]));
  for (; i < n; i++) sum += x[i] * y[i];
  return sum;
}

// y -= A x, for A of m by n.
static NOT_INLINED void SIMD(subtract)(const ptrdiff_t m, const ptrdiff_t n, const double *A, const ptrdiff_t stride,
                                       const double *x, double *y) {
  ptrdiff_t i = 0;
  for (; i + STRIP <= m; i += STRIP) {
    vf64 rest[STRIP_VECTORS];
    for (int v = 0; v < STRIP_VECTORS; v++) rest[v] = vf64_load(y + i + v * F64_LANES, 1);
    for (ptrdiff_t j = 0; j < n; j++) {
      const vf64 factor = vf64_splat(-x[j]);
      for (int v = 0; v < STRIP_VECTORS; v++)
        rest[v] = vf64_fma(vf64_load(A + j * stride + i + v * F64_LANES, 1), factor, rest[v]);
    }
    for (int v = 0; v < STRIP_VECTORS; v++) vf64_store(y + i + v * F64_LANES, 1, rest[v]);
  }
  for (ptrdiff_t j = 0; j < n; j++) {
    const double factor = -x[j], *a = A + j * stride;
    ptrdiff_t k = i;
    for (; k + F64_LANES <= m; k += F64_LANES)
      vf64_store(y + k, 1, vf64_fma(vf64_load(a + k, 1), vf64_splat(factor), vf64_load(y + k, 1)));
    for (; k < m; k++) y[k] += a[k] * factor;
  }
}

static NOT_INLINED void SIMD(divide)(const ptrdiff_t n, double *x, const double by) {
  ptrdiff_t i = 0;
  for (; i + F64_LANES <= n; i += F64_LANES) vf64_store(x + i, 1, vf64_load(x + i, 1) / by);
  for (; i < n; i++) x[i] /= by;
}
