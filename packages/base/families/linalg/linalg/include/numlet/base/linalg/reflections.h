// Householder reflections, for each back end.

static void SIMD(reflect)(const ptrdiff_t M, const ptrdiff_t N, const ptrdiff_t count, double *A,
                          const ptrdiff_t stride, double *taus) {
  for (ptrdiff_t k = 0; k < count; k++) {
    double *v = A + k + k * stride;
    const ptrdiff_t tail = M - k - 1;
    const double head = v[0], squares = SIMD(dot)(tail, v + 1, v + 1);
    if (squares < NEGLIGIBLE_SQUARES) {
      memset(v + 1, 0, (size_t)tail * sizeof *v);
      taus[k] = 0;
      continue;
    }
    const double length = sqrt(head * head + squares), image = head < 0 ? length : -length;
    const double tau = (image - head) / image;
    SIMD(divide)(tail, v + 1, head - image);
    v[0] = image;
    taus[k] = tau;
    for (ptrdiff_t j = k + 1; j < N; j++) {
      double *column = A + k + j * stride;
      const double along = tau * (column[0] + SIMD(dot)(tail, v + 1, column + 1));
      column[0] -= along;
      SIMD(subtract)(tail, 1, v + 1, 0, &along, column + 1);
    }
  }
}

// One pass over the triangle serves both the update and the product. Two columns share each load of the vectors.
static void SIMD(symmetric)(const ptrdiff_t N, double *A, const ptrdiff_t stride, double *vectors,
                            const ptrdiff_t apart) {
  const double *v = vectors, *w = v + apart, *u = w + apart;
  double *y = vectors + 3 * apart;
  memset(y, 0, (size_t)N * sizeof *y);
  for (ptrdiff_t j = 0; j < N; j += 2) {
    double *a = A + j * stride;
    a[j] -= 2 * v[j] * w[j];
    y[j] += a[j] * u[j];
    if (j + 1 == N) break;
    double *b = a + stride;
    const double va = -v[j], wa = -w[j], ua = u[j], vb = -v[j + 1], wb = -w[j + 1], ub = u[j + 1];
    a[j + 1] -= vb * wa + wb * va;
    b[j + 1] -= 2 * vb * wb;
    double sum_a = a[j + 1] * ub, sum_b = a[j + 1] * ua + b[j + 1] * ub;
    ptrdiff_t i = j + 2;
    // The odd elements come first, so that each vector of y is loaded as it was stored.
    for (; (N - i) % F64_LANES; i++) {
      const double next_a = a[i] += v[i] * wa + w[i] * va, next_b = b[i] += v[i] * wb + w[i] * vb;
      y[i] += next_a * ua + next_b * ub;
      sum_a += next_a * u[i];
      sum_b += next_b * u[i];
    }
    vf64 sums_a = {0}, sums_b = {0};
    for (; i < N; i += F64_LANES) {
      const vf64 vi = vf64_load(v + i, 1), wi = vf64_load(w + i, 1), ui = vf64_load(u + i, 1);
      const vf64 next_a = vf64_fma(wi, vf64_splat(va), vf64_fma(vi, vf64_splat(wa), vf64_load(a + i, 1)));
      const vf64 next_b = vf64_fma(wi, vf64_splat(vb), vf64_fma(vi, vf64_splat(wb), vf64_load(b + i, 1)));
      const vf64 yi = vf64_fma(next_b, vf64_splat(ub), vf64_fma(next_a, vf64_splat(ua), vf64_load(y + i, 1)));
      vf64_store(a + i, 1, next_a);
      vf64_store(b + i, 1, next_b);
      vf64_store(y + i, 1, yi);
      sums_a = vf64_fma(next_a, ui, sums_a);
      sums_b = vf64_fma(next_b, ui, sums_b);
    }
    y[j] += sum_a + SIMD(total)(sums_a);
    y[j + 1] += sum_b + SIMD(total)(sums_b);
  }
}

// A column stays in the first-level cache through its three steps, so the matrix is read from memory once.
static void SIMD(bidiagonal)(const ptrdiff_t M, const ptrdiff_t N, const double tau, double *A, const ptrdiff_t stride,
                             double *vectors, const ptrdiff_t apart, const double *v) {
  const double *x = vectors, *u = x + apart;
  double *z = vectors + 2 * apart;
  memset(z, 0, (size_t)M * sizeof *z);
  for (ptrdiff_t j = 0; j < N; j++) {
    double *a = A + j * stride;
    const double vj = -v[j];
    vf64 sums[2] = {{0}, {0}};
    ptrdiff_t i = 0;
    while (i + 2 * F64_LANES <= M) {
      for (int half = 0; half < 2; half++, i += F64_LANES) {
        const vf64 next = vf64_fma(vf64_load(x + i, 1), vf64_splat(vj), vf64_load(a + i, 1));
        vf64_store(a + i, 1, next);
        sums[half] = vf64_fma(next, vf64_load(u + i, 1), sums[half]);
      }
    }
    double sum = SIMD(total)(sums[0] + sums[1]);
    for (; i < M; i++) sum += (a[i] += x[i] * vj) * u[i];
    const double along = -tau * sum, top = j > 0 ? a[0] + along * u[0] : 0;
    for (i = 0; i + F64_LANES <= M; i += F64_LANES) {
      const vf64 next = vf64_fma(vf64_load(u + i, 1), vf64_splat(along), vf64_load(a + i, 1));
      vf64_store(a + i, 1, next);
      vf64_store(z + i, 1, vf64_fma(next, vf64_splat(top), vf64_load(z + i, 1)));
    }
    for (; i < M; i++) z[i] += (a[i] += u[i] * along) * top;
  }
}
