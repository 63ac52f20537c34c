// The kernel that counts elements without a NaN, for each back end.

// A lane for each of the F64_LANES elements from p on, in any order: -1 where it has no NaN, and otherwise 0.
NUMLET_INLINE vi64 SIMD(without_nan)(const double *p, const int64_t stride) {
#if NANCOUNT_PARTS == 1
  const vf64 v = vf64_load(p, stride);
  return (vi64)(v == v);
#elif VECTOR_BYTES == 32
  const __m256d a = stride == 2 ? _mm256_loadu_pd(p) : _mm256_set_m128d(_mm_loadu_pd(p + stride), _mm_loadu_pd(p));
  p += 2 * stride;
  const __m256d b = stride == 2 ? _mm256_loadu_pd(p) : _mm256_set_m128d(_mm_loadu_pd(p + stride), _mm_loadu_pd(p));
  return (vi64)_mm256_cmp_pd(_mm256_unpacklo_pd(a, b), _mm256_unpackhi_pd(a, b), _CMP_ORD_Q);
#else
  vf64 v[2] = {vf64_load(p, 1), vf64_load(p + stride, 1)};
  vf64_transpose(v);
  // As 32-bit lanes, or GCC leaves the vector registers for want of a 64-bit comparison in SSE2.
  return (vi64)((vi32)(v[0] == v[0]) & (vi32)(v[1] == v[1]));
#endif
}

NUMLET_INLINE int64_t SIMD(count)(const double *x, const int64_t N, const int64_t stride) {
  const int64_t step = F64_LANES * stride;
  vi64 even = {0}, odd = {0};
  int64_t i = 0, count = 0;
  for (; i + 4 * F64_LANES <= N; i += 4 * F64_LANES) {
    const double *p = x + i * stride;
    even -= SIMD(without_nan)(p, stride) + SIMD(without_nan)(p + 2 * step, stride);
    odd -= SIMD(without_nan)(p + step, stride) + SIMD(without_nan)(p + 3 * step, stride);
  }
  for (; i + F64_LANES <= N; i += F64_LANES) even -= SIMD(without_nan)(x + i * stride, stride);
  for (; i < N; i++) count += has_no_nan(x + i * stride);
  for (int lane = 0; lane < F64_LANES; lane++) count += even[lane] + odd[lane];
  return count;
}

static void SIMD(nancount_task)(void *context, const int part, const int64_t begin, const int64_t end) {
  nancount_t *job = context;
  const double *x = job->x + begin * job->stride;
  job->counts[part] = job->stride == NANCOUNT_PARTS ? SIMD(count)(x, end - begin, NANCOUNT_PARTS)
                                                    : SIMD(count)(x, end - begin, job->stride);
}
