// Residuals in doubled precision, for each back end.

// a b - product, exactly, where `product` is a b rounded.
NUMLET_INLINE vf64 SIMD(product_error)(const vf64 a, const vf64 b, const vf64 product) {
#if VECTOR_BYTES > 16 || (defined(__aarch64__) && !defined(NUMLET_AS_X64_BASELINE))
  return vf64_fma(a, b, -product);
#else
  // Dekker's halves, whose products are exact.
  const vf64 spreadA = a * 134217729.0, highA = spreadA - (spreadA - a), lowA = a - highA;
  const vf64 spreadB = b * 134217729.0, highB = spreadB - (spreadB - b), lowB = b - highB;
  return highA * highB - product + highA * lowB + lowA * highB + lowA * lowB;
#endif
}

// (*sum, *error) += a (high + low).
NUMLET_INLINE void SIMD(accumulate)(vf64 *sum, vf64 *error, const vf64 a, const vf64 high, const vf64 low) {
  const vf64 product = a * high;
  vf64 lost = vf64_fma(a, low, SIMD(product_error)(a, high, product));
  vf64_two_sum(sum, &lost, product);
  *error += lost;
}

// M is a multiple of 4, and so of every vector's length.
static void SIMD(residual)(const ptrdiff_t M, const ptrdiff_t N, const double *A, const ptrdiff_t stride,
                           const double *x, const ptrdiff_t strideX, double *r, const ptrdiff_t strideR, double *g,
                           const ptrdiff_t strideG) {
  for (ptrdiff_t j = 0; j < N; j++) {
    const vf64 high = vf64_splat(-x[j]), low = vf64_splat(-x[j + strideX]);
    for (ptrdiff_t i = 0; i < M; i += F64_LANES) {
      vf64 sum = vf64_load(r + i, 1), error = vf64_load(r + strideR + i, 1);
      SIMD(accumulate)(&sum, &error, vf64_load(A + j * stride + i, 1), high, low);
      vf64_store(r + i, 1, sum);
      vf64_store(r + strideR + i, 1, error);
    }
  }
  // After cancellation the error may be as large as the sum.
  for (ptrdiff_t i = 0; i < M; i += F64_LANES) {
    vf64 sum = vf64_load(r + i, 1), error = {0};
    vf64_two_sum(&sum, &error, vf64_load(r + strideR + i, 1));
    vf64_store(r + i, 1, sum);
    vf64_store(r + strideR + i, 1, error);
  }
  for (ptrdiff_t j = 0; j < N; j++) {
    vf64 sums = {0}, errors = {0};
    for (ptrdiff_t i = 0; i < M; i += F64_LANES) {
      const vf64 a = vf64_load(A + j * stride + i, 1);
      SIMD(accumulate)(&sums, &errors, a, vf64_load(r + i, 1), vf64_load(r + strideR + i, 1));
    }
    vf64 sum = vf64_splat(g[j]), error = vf64_splat(g[j + strideG] + SIMD(total)(errors));
    for (int lane = 0; lane < F64_LANES; lane++) vf64_two_sum(&sum, &error, vf64_splat(sums[lane]));
    g[j] = sum[0];
    g[j + strideG] = error[0];
  }
}
