// The variance, for each back end. Each block is centred on a pivot next to its own mean, and the blocks are merged.

// The sums of x - pivot and, if wanted, of its square.
NUMLET_INLINE double SIMD(deviations)(const int64_t N, const SUMS_TYPE *x, const int64_t stride, const double scale,
                                      const double pivot, double *squares) {
  vf64 linear[4] = {{0}, {0}, {0}, {0}}, square[4] = {{0}, {0}, {0}, {0}};
  int64_t i = 0;
  for (; i + 4 * F64_LANES <= N; i += 4 * F64_LANES) {
    for (int k = 0; k < 4; k++) {
      const vf64 d = vf64_load(x + (i + k * F64_LANES) * stride, stride) * scale - pivot;
      linear[k] += d;
      square[k] += d * d;
    }
  }
  double sum = 0, sum_squares = 0;
  for (; i < N; i++) {
    const double d = x[i * stride] * scale - pivot;
    sum += d;
    sum_squares += d * d;
  }
  for (int k = 0; k < F64_LANES; k++) {
    sum += ((linear[0] + linear[1]) + (linear[2] + linear[3]))[k];
    sum_squares += ((square[0] + square[1]) + (square[2] + square[3]))[k];
  }
  if (squares) *squares = sum_squares;
  return sum;
}

NUMLET_INLINE numlet_spread_t SIMD(spread_run)(const int64_t N, const SUMS_TYPE *x, const int64_t stride,
                                               const double scale) {
  numlet_spread_t all = {0};
  for (int64_t done = 0; done < N; done += VARIANCE_BLOCK) {
    const int64_t n = N - done < VARIANCE_BLOCK ? N - done : VARIANCE_BLOCK;
    const SUMS_TYPE *block = x + done * stride;
    const double first = *block * scale;
    const double pivot = first + SIMD(deviations)(n, block, stride, scale, first, NULL) / (double)n;
    double squares;
    const double linear = SIMD(deviations)(n, block, stride, scale, pivot, &squares), rest = linear / (double)n;
    const numlet_spread_t spread = {(double)n, pivot, rest, {squares - linear * rest, 0}};
    if (done == 0) {
      all = spread;
    } else {
      numlet_spread_merge(&all, spread);
    }
  }
  return all;
}

static void SIMD(variance_task)(void *context, const int part, const int64_t begin, const int64_t end) {
  const variance_t *job = context;
  const SUMS_TYPE *x = job->x + begin * job->stride;
  job->parts[part] = job->stride == 1 && job->scale == 1 ? SIMD(spread_run)(end - begin, x, 1, 1)
                                                         : SIMD(spread_run)(end - begin, x, job->stride, job->scale);
}
