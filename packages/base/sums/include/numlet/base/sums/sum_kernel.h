// The compensated sum, for each back end: every lane of two vectors is a sum of its own.

NUMLET_INLINE numlet_total_t SIMD(sum_run)(const int64_t N, const SUMS_TYPE *x, const int64_t stride,
                                           const double scale) {
  vf64 sum[2] = {vf64_splat(-0.0), vf64_splat(-0.0)}, error[2] = {{0}, {0}};
  int64_t i = 0;
  for (; i + 2 * F64_LANES <= N; i += 2 * F64_LANES) {
    for (int k = 0; k < 2; k++)
      vf64_two_sum(&sum[k], &error[k], vf64_load(x + (i + k * F64_LANES) * stride, stride) * scale);
  }
  NUMLET_TWO_SUM(sum[0], error[0], sum[1]);
  error[0] += error[1];
  numlet_total_t lanes[F64_LANES];
  for (int k = 0; k < F64_LANES; k++) lanes[k] = (numlet_total_t){sum[0][k], error[0][k]};
  numlet_total_t total = numlet_total_of(lanes, F64_LANES);
  for (; i < N; i++) NUMLET_TWO_SUM(total.sum, total.error, x[i * stride] * scale);
  return total;
}

static void SIMD(sum_task)(void *context, const int part, const int64_t begin, const int64_t end) {
  const sum_t *job = context;
  const SUMS_TYPE *x = job->x + begin * job->stride;
  job->parts[part] = job->stride == 1 && job->scale == 1 ? SIMD(sum_run)(end - begin, x, 1, 1)
                                                         : SIMD(sum_run)(end - begin, x, job->stride, job->scale);
}
