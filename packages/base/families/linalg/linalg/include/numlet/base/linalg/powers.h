// The sum of |x| or of x^2 along each lane, or the largest |x|, for each back end.

NUMLET_INLINE vf64 SIMD(elements)(const bool single, const void *x, const ptrdiff_t at, const ptrdiff_t step) {
  return single ? vf64_load((const float *)x + at, step) : vf64_load((const double *)x + at, step);
}

// Takes in more elements. A NaN stays.
NUMLET_INLINE vf64 SIMD(gather)(const int power, const vf64 run, const vf64 x) {
  if (power == 2) return vf64_fma(x, x, run);
  return power == 1 ? run + vf64_abs(x) : vf64_select((vf64_abs(x) > run) | (x != x), vf64_abs(x), run);
}

// Joins a run to the total, whose error is kept.
NUMLET_INLINE void SIMD(join)(const int power, vf64 *total, vf64 *error, const vf64 run) {
  if (power == LARGEST) {
    *total = SIMD(gather)(power, *total, run);
  } else {
    vf64_two_sum(total, error, run);
  }
}

// One lane, whose elements are `step` apart.
NUMLET_INLINE double SIMD(along)(const int power, const bool single, const ptrdiff_t N, const void *x,
                                 const ptrdiff_t step) {
  const int joining = power == LARGEST ? LARGEST : 1;
  vf64 total = {0}, error = {0}, rest = {0};
  ptrdiff_t j = 0;
  while (j + 4 * F64_LANES <= N) {
    vf64 runs[4] = {{0}, {0}, {0}, {0}};
    for (int count = 0; count < RUN / 2 && j + 4 * F64_LANES <= N; count++) {
      for (int v = 0; v < 4; v++, j += F64_LANES)
        runs[v] = SIMD(gather)(power, runs[v], SIMD(elements)(single, x, j * step, step));
    }
    const vf64 low = SIMD(gather)(joining, runs[0], runs[1]), high = SIMD(gather)(joining, runs[2], runs[3]);
    SIMD(join)(power, &total, &error, SIMD(gather)(joining, low, high));
  }
  for (; j < N; j++) rest = SIMD(gather)(power, rest, SIMD(elements)(single, x, j * step, 0));
  total = vf64_select(total < INFINITY, total + error, total);
  for (int lane = 0; lane < F64_LANES; lane++) rest = SIMD(gather)(joining, rest, vf64_splat(total[lane]));
  return rest[0];
}

// Up to STRIP neighbouring lanes, in whole vectors, which are read in the order of memory.
NUMLET_INLINE void SIMD(across)(const int power, const bool single, const ptrdiff_t vectors, const ptrdiff_t N,
                                const void *x, const ptrdiff_t step, double *out) {
  vf64 runs[STRIP / F64_LANES], totals[STRIP / F64_LANES], errors[STRIP / F64_LANES];
  for (ptrdiff_t v = 0; v < vectors; v++) runs[v] = totals[v] = errors[v] = (vf64){0};
  for (ptrdiff_t j = 0; j < N; j++) {
    for (ptrdiff_t v = 0; v < vectors; v++)
      runs[v] = SIMD(gather)(power, runs[v], SIMD(elements)(single, x, j * step + v * F64_LANES, 1));
    for (ptrdiff_t v = 0; ((j + 1) % RUN == 0 || j + 1 == N) && v < vectors; v++) {
      SIMD(join)(power, totals + v, errors + v, runs[v]);
      runs[v] = (vf64){0};
    }
  }
  for (ptrdiff_t v = 0; v < vectors; v++)
    vf64_store(out + v * F64_LANES, 1, vf64_select(totals[v] < INFINITY, totals[v] + errors[v], totals[v]));
}

NUMLET_INLINE void SIMD(powers_of)(const int power, const bool single, const powers_t p) {
  ptrdiff_t i = 0;
  while (p.stride1 == 1 && p.M - i >= F64_LANES) {
    const ptrdiff_t vectors = (p.M - i < STRIP ? p.M - i : STRIP) / F64_LANES;
    SIMD(across)(power, single, vectors, p.N, moved(&p, i, 0), p.stride2, p.out + i);
    i += vectors * F64_LANES;
  }
  for (; i < p.M; i++) {
    p.out[i] = p.stride2 == 1 ? SIMD(along)(power, single, p.N, moved(&p, i, 0), 1)
                              : SIMD(along)(power, single, p.N, moved(&p, i, 0), p.stride2);
  }
}

NUMLET_INLINE void SIMD(powers_in)(const bool single, const powers_t *p) {
  if (p->power == 2) {
    SIMD(powers_of)(2, single, *p);
  } else if (p->power == 1) {
    SIMD(powers_of)(1, single, *p);
  } else {
    SIMD(powers_of)(LARGEST, single, *p);
  }
}

static void SIMD(powers)(const powers_t *p) {
  if (p->single) {
    SIMD(powers_in)(true, p);
  } else {
    SIMD(powers_in)(false, p);
  }
}
