// One complex lane, as in lib/complex.ts.

// x may be the start of `work`.
static void SIMD(bluestein)(const plan_t *plan, const complex_t *x, complex_t *y, complex_t *work) {
  const ptrdiff_t points = plan->points, size = plan->size;
  const complex_t *chirp = (const complex_t *)plan->chirp;
  complex_t *a = work, *b = work + size, *spectrum = SIMD(has_odd_sweeps)(plan) ? b : a;
  SIMD(multiply)(points, x, 1, chirp, a);
  memset(a + points, 0, (size_t)(size - points) * sizeof *a);
  SIMD(run_passes)(plan, 0, 1, a, b, a);
  SIMD(multiply)(size, spectrum, 1, (const complex_t *)plan->filter, spectrum);
  // The sweeps swap the two buffers, so running them a second time leaves the result in a.
  SIMD(run_passes)(plan, 0, 1, spectrum, a, b);
  SIMD(multiply)(plan->terms, a + size - 1, -1, chirp, y);
}

// x may be where `staging` says.
static void SIMD(forward)(const plan_t *plan, const complex_t *x, complex_t *y, complex_t *work) {
  if (plan->size > plan->points)
    SIMD(bluestein)(plan, x, y, work);
  else if (plan->pass_count == 0)
    *y = *x;
  else if (SIMD(has_odd_sweeps)(plan))
    SIMD(run_passes)(plan, 0, 1, x, y, work);
  else
    SIMD(run_passes)(plan, 0, 1, x, work, y);
}

// Where to prepare an input for `forward`, so that it is read before it is overwritten.
NUMLET_INLINE complex_t *SIMD(staging)(const plan_t *plan, complex_t *y, complex_t *work) {
  return plan->size > plan->points || SIMD(has_odd_sweeps)(plan) ? work : y;
}

// Term k of the inverse is term n - k of the forward transform, over n.
static void SIMD(inverse)(const plan_t *plan, const complex_t *x, complex_t *y, complex_t *work) {
  const double scale = 1 / (double)plan->n;
  SIMD(forward)(plan, x, y, work);
  y[0] *= scale;
  for (ptrdiff_t low = 1, high = plan->n - 1; low <= high; low++, high--) {
    const complex_t value = y[low] * scale;
    y[low] = y[high] * scale;
    y[high] = value;
  }
}
