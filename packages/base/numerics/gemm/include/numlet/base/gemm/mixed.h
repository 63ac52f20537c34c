// A float32 matrix times a float64 vector, in float64, for each back end. Each sets M sums, which are contiguous.

// Four rows at a time.
NUMLET_INLINE void SIMD(mixed_rows)(const mixed_t *p, const int64_t step) {
  for (int64_t i = 0; i < p->M; i += 4) {
    const float *row[4];
    vf64 sum[4] = {{0}, {0}, {0}, {0}};
    for (int r = 0; r < 4; r++) row[r] = p->A + (i + r < p->M ? i + r : i) * p->stride1;
    int64_t k = 0;
    for (; k + F64_LANES <= p->K; k += F64_LANES) {
      const vf64 factor = vf64_load(p->x + k, 1);
      for (int r = 0; r < 4; r++) sum[r] = vf64_fma(vf64_load(row[r] + k * step, step), factor, sum[r]);
    }
    for (int r = 0; r < 4 && i + r < p->M; r++) {
      double total = 0;
      for (int lane = 0; lane < F64_LANES; lane++) total += sum[r][lane];
      for (int64_t rest = k; rest < p->K; rest++) total += row[r][rest * step] * p->x[rest];
      p->y[i + r] = total;
    }
  }
}

// Adds `count` contiguous columns, from column k, to `rows` sums.
NUMLET_INLINE void SIMD(mixed_columns)(const int count, const mixed_t *p, const int64_t first, const int64_t rows,
                                       const int64_t k) {
  const float *a = p->A + first + k * p->stride2;
  double *sums = p->y + first, x[4];
  for (int c = 0; c < count; c++) x[c] = p->x[k + c];
  int64_t i = 0;
  for (; i + F64_LANES <= rows; i += F64_LANES) {
    vf64 sum = vf64_load(sums + i, 1);
    for (int c = 0; c < count; c++) sum = vf64_fma(vf64_load(a + c * p->stride2 + i, 1), vf64_splat(x[c]), sum);
    vf64_store(sums + i, 1, sum);
  }
  for (; i < rows; i++) {
    for (int c = 0; c < count; c++) sums[i] += a[c * p->stride2 + i] * x[c];
  }
}

static void SIMD(mixed)(const mixed_t *given) {
  const mixed_t p = *given;
  if (p.stride2 == 1) {
    SIMD(mixed_rows)(&p, 1);
  } else if (p.stride1 != 1) {
    SIMD(mixed_rows)(&p, p.stride2);
  } else {
    memset(p.y, 0, (size_t)p.M * sizeof *p.y);
    for (int64_t first = 0; first < p.M; first += STRIP) {
      const int64_t rows = p.M - first < STRIP ? p.M - first : STRIP;
      int64_t k = 0;
      for (; k + 4 <= p.K; k += 4) SIMD(mixed_columns)(4, &p, first, rows, k);
      for (; k < p.K; k++) SIMD(mixed_columns)(1, &p, first, rows, k);
    }
  }
}
