// The compensated sum, for each back end: every lane of two vectors is a sum of its own.

// The sizes of the floats that each lane has met: the greatest, and just under the least that is not 0.
typedef struct {
  vf32 least, greatest;
} SIMD(sizes_t);

NUMLET_INLINE SIMD(sizes_t) SIMD(no_sizes)(void) { return (SIMD(sizes_t)){vf32_splat(INFINITY), {0}}; }

NUMLET_INLINE void SIMD(meet)(SIMD(sizes_t) * sizes, const vf32 x) {
  const vf32 size = vf32_abs(x);
  sizes->greatest = vf32_max(size, sizes->greatest);
  // The bits below those of 0 are a NaN, which is passed over.
  sizes->least = vf32_min((vf32)((vu32)size - 1), sizes->least);
}

// Whether each lane's n floats add up with no rounding in a double, in any order. All are multiples of the last place
// of the least, and a double has 29 bits more than a float in which to hold n times the greatest.
NUMLET_INLINE bool SIMD(adds_exactly)(const SIMD(sizes_t) sizes, const int n) {
  return !vmask_any(sizes.greatest > sizes.least * (0x1p29f / (float)n));
}

// Adds `pairs` pairs of vectors of floats plainly, if that is exact, and says whether it was.
NUMLET_INLINE bool SIMD(add_floats)(vf64 sum[2], vf64 error[2], const int pairs, const float *x) {
  const vf64 zero = vf64_splat(-0.0);
  vf64 run[4] = {zero, zero, zero, zero};
  SIMD(sizes_t) sizes = SIMD(no_sizes)();
  for (int i = 0; i < pairs; i++, x += 2 * F32_LANES) {
    for (int k = 0; k < 2; k++) SIMD(meet)(&sizes, vf32_load(x + k * F32_LANES, 1));
    for (int k = 0; k < 4; k++) run[k] += vf64_load(x + k * F64_LANES, 1);
  }
  if (!SIMD(adds_exactly)(sizes, 2 * SUM_FLOAT_PAIRS)) return false;
  for (int k = 0; k < 2; k++) vf64_two_sum(&sum[k], &error[k], run[k] + run[k + 2]);
  return true;
}

NUMLET_INLINE numlet_total_t SIMD(sum_run)(const int64_t N, const SUMS_TYPE *x, const int64_t stride,
                                           const double scale) {
  vf64 sum[2] = {vf64_splat(-0.0), vf64_splat(-0.0)}, error[2] = {{0}, {0}};
  int64_t i = 0;
  while (sizeof *x == sizeof(float) && stride == 1 && scale == 1 && N - i >= 2 * F32_LANES) {
    const int64_t left = (N - i) / (2 * F32_LANES);
    const int pairs = left < SUM_FLOAT_PAIRS ? (int)left : SUM_FLOAT_PAIRS;
    const int64_t end = i + pairs * 2 * F32_LANES;
    if (SIMD(add_floats)(sum, error, pairs, (const float *)(x + i))) i = end;
    for (; i < end; i += 2 * F64_LANES) {
      for (int k = 0; k < 2; k++) vf64_two_sum(&sum[k], &error[k], vf64_load(x + i + k * F64_LANES, 1));
    }
  }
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
