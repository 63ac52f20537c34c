// One real lane, as in lib/real.ts, which explains the methods.

// Untangles a vector of pairs: the terms from k up, and those from points - k down.
NUMLET_INLINE void SIMD(untangle_at)(const plan_t *plan, const ptrdiff_t k, const complex_t *x, const double scale,
                                     const bool exchanged, complex_t *y) {
  const vf64 low = SIMD(get)(x + k, 1), high = SIMD(get)(x + plan->points - k, -1);
  const vf64 a = exchanged ? high : low, b = SIMD(conjugate)(exchanged ? low : high);
  const vf64 even = (a + b) * scale;
  const vf64 odd = SIMD(times)((a - b) * scale, SIMD(factor)(SIMD(get)((const complex_t *)plan->untangling + k, 1)));
  SIMD(put)(y + k, 1, even + odd);
  SIMD(put)(y + plan->points - k, -1, SIMD(conjugate)(even) - SIMD(conjugate)(odd));
}

// y may be x.
NUMLET_INLINE void SIMD(untangle)(const plan_t *plan, const complex_t *x, const double scale, const bool exchanged,
                                  complex_t *y) {
  const ptrdiff_t last = plan->points / 2;
  ptrdiff_t k = 1;
  for (; COMPLEX_LANES > 1 && k + COMPLEX_LANES <= last; k += COMPLEX_LANES)
    SIMD(untangle_at)(plan, k, x, scale, exchanged, y);
  for (; k <= last; k++) untangle_at_baseline(plan, k, x, scale, exchanged, y);
}

static void SIMD(even_forward)(const plan_t *plan, const double *x, complex_t *y, complex_t *work) {
  SIMD(forward)(plan, (const complex_t *)x, y, work);
  const complex_t first = y[0];
  y[0] = (complex_t){first[0] + first[1], 0};
  y[plan->points] = (complex_t){first[0] - first[1], 0};
  SIMD(untangle)(plan, y, 0.5, false, y);
}

static void SIMD(even_inverse)(const plan_t *plan, const complex_t *x, double *y, complex_t *work) {
  const double scale = 1 / (double)plan->n, first = x[0][0], last = x[plan->points][0];
  complex_t *z = SIMD(staging)(plan, (complex_t *)y, work);
  z[0] = (complex_t){first + last, first - last} * scale;
  SIMD(untangle)(plan, x, scale, true, z);
  SIMD(forward)(plan, z, (complex_t *)y, work);
}

#if COMPLEX_LANES == 4
// Its scattered stores gain nothing from wider vectors.
static void SIMD(fold)(const pass_t *pass, const double *x, complex_t *y) { fold_avx2(pass, x, y); }
#else
// The first pass over real data of odd length. It leaves out the transforms that are conjugates of the others.
NUMLET_INLINE void SIMD(fold_by)(const ptrdiff_t radix, const pass_t *pass, const double *x, complex_t *y) {
  const ptrdiff_t span = pass->span, half = radix / 2;
  const complex_t *roots = (const complex_t *)pass->roots;
  for (ptrdiff_t next = 0; next < span; next += COMPLEX_LANES) {
    const ptrdiff_t p = SIMD(within)(next, span);
    const complex_t *w = roots + radix - 1 + p * (radix - 1);
    // The sum of the inputs j and radix - j, with their difference as the imaginary part.
    vf64 pairs[NUMLET_FOURIER_MAX_RADIX / 2 + 1];
    for (ptrdiff_t j = 1; j <= half; j++)
      pairs[j] = SIMD(get_twice)(x + p + j * span) + SIMD(conjugate)(SIMD(get_twice)(x + p + (radix - j) * span));
    const vf64 first = (vf64)((vi64)SIMD(get_twice)(x + p) & (PAIRS(0, 1) == 0));
    for (ptrdiff_t k = 0; k <= half; k++) {
      vf64 sum = first;
      for (ptrdiff_t j = 1, turn = k; j <= half; j++, turn += turn + k < radix ? k : k - radix)
        sum += pairs[j] * SIMD(get)(roots + turn, 0);
      if (k > 0) sum = SIMD(times)(sum, SIMD(factor)(SIMD(get)(w + k, radix - 1)));
      SIMD(put)(y + p * (half + 1) + k, half + 1, sum);
    }
  }
}

static void SIMD(fold)(const pass_t *pass, const double *x, complex_t *y) {
#if COMPLEX_LANES > 1
  if (pass->span == 1) {
    fold_baseline(pass, x, y);
    return;
  }
#endif
  if (pass->radix == 3)
    SIMD(fold_by)(3, pass, x, y);
  else if (pass->radix == 5)
    SIMD(fold_by)(5, pass, x, y);
  else
    SIMD(fold_by)(pass->radix, pass, x, y);
}
#endif

// Puts the terms of the folded transforms in order, with the conjugates of later terms for those left out.
static void SIMD(unfold)(const plan_t *plan, const complex_t *z, complex_t *y) {
  const ptrdiff_t radix = plan->passes[0].radix, span = plan->passes[0].span, kept = radix / 2 + 1;
  for (ptrdiff_t p = 0; 2 * p < span; p++, y += radix) {
    for (ptrdiff_t k = 0; k < kept; k++) y[k] = z[p * kept + k];
    for (ptrdiff_t k = kept; k < radix && 2 * p + 1 < span; k++) {
      const complex_t term = z[(span - 1 - p) * kept + radix - k];
      y[k] = (complex_t){term[0], 0 - term[1]};
    }
  }
}

static void SIMD(odd_forward)(const plan_t *plan, const double *x, complex_t *y, complex_t *work) {
  if (plan->size == plan->n && plan->n > 1) {
    SIMD(fold)(plan->passes, x, work);
    SIMD(unfold)(plan, SIMD(run_passes)(plan, 1, plan->passes[0].radix / 2 + 1, work, work + plan->size, work), y);
  } else {
    for (ptrdiff_t j = 0; j < plan->n; j++) work[j] = (complex_t){x[j], 0};
    SIMD(forward)(plan, work, y, work);
  }
  y[0][1] = 0;
}

static void SIMD(hartley)(const ptrdiff_t n, const complex_t *z, const double scale, double *y) {
  y[0] = z[0][0] * scale;
  for (ptrdiff_t k = 1; 2 * k < n; k++) {
    y[k] = (z[k][0] - z[k][1]) * scale;
    y[n - k] = (z[k][0] + z[k][1]) * scale;
  }
}

static void SIMD(odd_inverse)(const plan_t *plan, const complex_t *x, double *y, complex_t *work) {
  complex_t *z = work + 2 * plan->size;
  SIMD(hartley)(plan->n, x, 1 / (double)plan->n, y);
  SIMD(odd_forward)(plan, y, z, work);
  SIMD(hartley)(plan->n, z, 1, y);
}
