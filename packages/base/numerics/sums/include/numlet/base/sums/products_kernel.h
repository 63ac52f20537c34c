// The sum of products, for each back end. Every product is rounded anyway, so each lane adds runs of 16 plainly, and
// only the runs' totals are compensated: the error does not grow with N.

NUMLET_INLINE numlet_total_t SIMD(products_run)(const int64_t N, const products_t p) {
  vf64 sum = {0}, error = {0};
  int64_t i = 0;
  while (N - i >= 4 * F64_LANES) {
    const int64_t stop = N - i > 64 * F64_LANES ? i + 64 * F64_LANES : N;
    vf64 run[4] = {{0}, {0}, {0}, {0}};
    for (; i + 4 * F64_LANES <= stop; i += 4 * F64_LANES) {
      for (int k = 0; k < 4; k++) {
        const vf64 x = vf64_load(p.x + (i + k * F64_LANES) * p.strideX, p.strideX) - p.meanX;
        const vf64 y = vf64_load(p.y + (i + k * F64_LANES) * p.strideY, p.strideY) - p.meanY;
        run[k] += x * y * p.scale;
      }
    }
    NUMLET_TWO_SUM(sum, error, (run[0] + run[1]) + (run[2] + run[3]));
  }
  numlet_total_t total = {0, 0};
  for (; i < N; i++) total.sum += (p.x[i * p.strideX] - p.meanX) * (p.y[i * p.strideY] - p.meanY) * p.scale;
  for (int k = 0; k < F64_LANES; k++) {
    NUMLET_TWO_SUM(total.sum, total.error, sum[k]);
    total.error += error[k];
  }
  return total;
}

static void SIMD(products_task)(void *context, const int part, const int64_t begin, const int64_t end) {
  products_t p = *(const products_t *)context;
  p.x += begin * p.strideX;
  p.y += begin * p.strideY;
  if (p.scale != 1 || (p.strideX == 1) != (p.strideY == 1)) {
    p.parts[part] = SIMD(products_run)(end - begin, p);
  } else if (p.strideX != 1 && p.strideX == p.strideY && p.meanX == 0 && p.meanY == 0) {
    p.parts[part] = SIMD(products_run)(end - begin, (products_t){p.x, p.y, p.strideX, p.strideX, 0, 0, 1, NULL});
  } else if (p.strideX != 1) {
    p.parts[part] =
        SIMD(products_run)(end - begin, (products_t){p.x, p.y, p.strideX, p.strideY, p.meanX, p.meanY, 1, NULL});
  } else if (p.meanX != 0 || p.meanY != 0) {
    p.parts[part] = SIMD(products_run)(end - begin, (products_t){p.x, p.y, 1, 1, p.meanX, p.meanY, 1, NULL});
  } else {
    p.parts[part] = SIMD(products_run)(end - begin, (products_t){p.x, p.y, 1, 1, 0, 0, 1, NULL});
  }
}
