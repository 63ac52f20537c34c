// The counting loop, for each back end. It counts in float64, which is exact for any array.

NUMLET_INLINE void SIMD(count_run)(const int64_t n, const double first, const double step, real_t *x,
                                   const int64_t stride) {
  vf64 a = vf64_splat(first);
  for (int k = 0; k < F64_LANES; k++) a[k] += k * step;
  vf64 b = a + F64_LANES * step;
  int64_t k = 0;
  for (; k + 2 * F64_LANES <= n; k += 2 * F64_LANES, a += 2 * F64_LANES * step, b += 2 * F64_LANES * step) {
    vf64_store(x + k * stride, stride, a);
    vf64_store(x + (k + F64_LANES) * stride, stride, b);
  }
  for (; k < n; k++) x[k * stride] = (real_t)(first + (double)k * step);
}

// A part is a range of elements, counted along memory.
static void SIMD(count_task)(void *context, const int part, const int64_t begin, const int64_t end) {
  (void)part;
  const count_t c = *(const count_t *)context;
  for (numlet_run_t r = numlet_first_run(c.N, begin, end); r.n; numlet_next_run(&r)) {
    real_t *x = c.x + r.i * c.stride1 + r.j * c.stride2;
    const double first = (double)(c.start + (c.across ? r.i : r.j)), step = c.across ? 0 : 1;
    if (c.stride2 == 1) {
      SIMD(count_run)(r.n, first, step, x, 1);
    } else {
      SIMD(count_run)(r.n, first, step, x, c.stride2);
    }
  }
}
