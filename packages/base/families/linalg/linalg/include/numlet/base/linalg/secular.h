// The secular equation, for each back end. lib/secular.ts is its twin, and explains it.

// The sum of the terms from i up to `end`, at an offset of x from the origin, and its slope.
NUMLET_INLINE double SIMD(terms)(const secular_t *job, ptrdiff_t i, const ptrdiff_t end, const double origin,
                                 const double x, double *slope) {
  const double *poles = job->poles, *z = job->z;
  const bool squared = job->squared;
  vf64 sums = {0}, slopes = {0};
  for (; i + F64_LANES <= end; i += F64_LANES) {
    const vf64 weight = vf64_load(z + i, 1), pole = vf64_load(poles + i, 1);
    const vf64 ratio = weight / (GAP(squared, pole, origin) - x);
    sums = vf64_fma(ratio, weight, sums);
    slopes = vf64_fma(ratio, ratio, slopes);
  }
  double sum = SIMD(total)(sums);
  *slope = SIMD(total)(slopes);
  for (; i < end; i++) {
    const double ratio = z[i] / (GAP(squared, poles[i], origin) - x);
    sum += ratio * z[i];
    *slope += ratio * ratio;
  }
  return sum;
}

static void SIMD(roots)(void *context, const int part, const int64_t begin, const int64_t end) {
  (void)part;
  const secular_t *job = context;
  const ptrdiff_t N = job->N;
  for (ptrdiff_t j = (ptrdiff_t)begin; j < end; j++) {
    const bool is_last = j == N - 1;
    const ptrdiff_t split = is_last ? j : j + 1;
    double origin = job->poles[j], other = N > 1 ? GAP(job->squared, job->poles[is_last ? j - 1 : j + 1], origin) : 0;
    double low = 0, high = is_last ? 2 * SIMD(dot)(N, job->z, job->z) : other, x = high / 2;
    for (int step = 0; N > 1 && step < MOST_STEPS; step++) {
      double left_slope, right_slope;
      const double left = SIMD(terms)(job, 0, split, origin, x, &left_slope);
      const double right = SIMD(terms)(job, split, N, origin, x, &right_slope), f = 1 + left + right;
      if (!(fabs(f) > DBL_EPSILON * (1 + fabs(left) + fabs(right)))) break;
      if (step == 0 && !is_last && f < 0) {
        origin = job->poles[j + 1];
        low = x = -x;
        high = 0;
        other = -other;
      } else if (f < 0) {
        low = x;
      } else {
        high = x;
      }
      const double own = other > 0 ? left_slope : right_slope, facing = other > 0 ? right_slope : left_slope;
      const double rest = other - x;
      const double next = model_root(f + x * own - rest * facing, x * x * own, rest * rest * facing, other, is_last);
      const bool is_close = fabs(next - x) <= 1e-9 * fabs(x);
      x = is_close || (next > low && next < high && (step < PATIENCE || step % 2)) ? next : (low + high) / 2;
      if (is_close || x == low || x == high) break;
    }
    job->origins[j] = origin;
    job->offsets[j] = x;
  }
}

// The product of a pole's distances from roots j up to `end`, each over its distance from the like one of `others`.
NUMLET_INLINE double SIMD(ratios)(const secular_t *job, const double pole, ptrdiff_t j, const ptrdiff_t end,
                                  const double *others) {
  const bool squared = job->squared;
  vf64 products = vf64_splat(1);
  for (; j + F64_LANES <= end; j += F64_LANES) {
    const vf64 origin = vf64_load(job->origins + j, 1), other = vf64_load(others + j, 1);
    products *= (GAP(squared, pole, origin) - vf64_load(job->offsets + j, 1)) / GAP(squared, pole, other);
  }
  double product = 1;
  for (int lane = 0; lane < F64_LANES; lane++) product *= products[lane];
  for (; j < end; j++)
    product *= (GAP(squared, pole, job->origins[j]) - job->offsets[j]) / GAP(squared, pole, others[j]);
  return product;
}

static void SIMD(weights)(void *context, const int part, const int64_t begin, const int64_t end) {
  (void)part;
  const secular_t *job = context;
  const ptrdiff_t last = job->N - 1;
  for (ptrdiff_t i = (ptrdiff_t)begin; i < end; i++) {
    const double pole = job->poles[i], reach = job->offsets[last] - GAP(job->squared, pole, job->origins[last]);
    const double below = SIMD(ratios)(job, pole, 0, i, job->poles);
    job->z[i] = copysign(sqrt(reach * below * SIMD(ratios)(job, pole, i, last, job->poles + 1)), job->z[i]);
  }
}

static void SIMD(directions)(void *context, const int part, const int64_t begin, const int64_t end) {
  (void)part;
  const secular_t job = *(const secular_t *)context;
  for (ptrdiff_t j = (ptrdiff_t)begin; j < end; j++) {
    const double origin = job.origins[j], offset = job.offsets[j];
    double *column = job.out + j * job.stride;
    ptrdiff_t i = 0;
    for (; i + F64_LANES <= job.N; i += F64_LANES) {
      const vf64 pole = vf64_load(job.poles + i, 1);
      vf64_store(column + i, 1, vf64_load(job.z + i, 1) / (GAP(job.squared, pole, origin) - offset));
    }
    for (; i < job.N; i++) column[i] = job.z[i] / (GAP(job.squared, job.poles[i], origin) - offset);
    if (job.unit >= 0) column[job.unit] = -1;
    const double scale = 1 / sqrt(SIMD(dot)(job.N, column, column));
    for (i = 0; i + F64_LANES <= job.N; i += F64_LANES) vf64_store(column + i, 1, vf64_load(column + i, 1) * scale);
    for (; i < job.N; i++) column[i] *= scale;
  }
}
