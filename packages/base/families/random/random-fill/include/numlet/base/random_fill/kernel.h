// The draws of base/random, a block at a time. Every operation is that of its TypeScript, in the same order.

// Writes n numbers in [0, 1), and fills their last vector. The scrambler runs on the words that `advance` sets aside.
NUMLET_INLINE void SIMD(units)(uint32_t state[4], const int n, double *out) {
  typedef uint32_t unaligned __attribute__((vector_size(VECTOR_BYTES), aligned(4)));
  uint32_t raw[2 * (BLOCK + PADDING)];
  advance(state, 2 * n, raw);
  memset(raw + 2 * n, 0, 2 * PADDING * sizeof *raw);
  for (int i = 0; i < n; i += F64_LANES) {
    vu32 words = *(const unaligned *)(raw + 2 * i);
    words += words << 2;
    words = words << 7 | words >> 25;
    words += words << 3;
    // Each lane holds two words, the earlier in its lower half. Their bits go into the fractions of 1 and of 2^-1.
    const vu64 pair = (vu64)words;
    const vf64 high = (vf64)((pair & 0xffffffe0) << 20 | 0x3ff0000000000000) - 1;
    const vf64 low = (vf64)(pair >> 38 | 0x3fe0000000000000) - 0.5;
    vf64_store(out + i, 1, high + low);
  }
}

static void SIMD(uniform)(uint32_t state[4], const int n, const double a, const double b, double *out) {
  const double back = b - (fabs(b) * 1.3e-16 + 0x1p-1074);
  const vf64 below = vf64_splat(a > back ? a : back);
  SIMD(units)(state, n, out);
  for (int i = 0; i < n; i += F64_LANES) {
    const vf64 u = vf64_load(out + i, 1);
    const vf64 x = b - a < INFINITY ? a + (b - a) * u : a * (1 - u) + b * u;
    vf64_store(out + i, 1, b < INFINITY ? vf64_select(x >= b, below, x) : x);
  }
}

NUMLET_INLINE vf64 SIMD(horner)(const double *c, const int count, const vf64 r) {
  vf64 sum = vf64_splat(c[count - 1]);
#pragma GCC unroll 16
  for (int i = count - 2; i >= 0; i--) sum = c[i] + r * sum;
  return sum;
}

NUMLET_INLINE vf64 SIMD(rational)(const double c[2][8], const vf64 r) {
  return SIMD(horner)(c[0], 8, r) / SIMD(horner)(c[1], 8, r);
}

NUMLET_INLINE vf64 SIMD(minus_log)(const vf64 p) {
  // The TypeScript's count of leading zeros is minus this exponent, up to 30.
  const vu64 exponent = (vu64)vf64_max(p * SQRT2, vf64_splat(0x1p-30)) >> 52;
  vf64 doublings = (0x1p52 + 1023) - (vf64)(exponent | 0x4330000000000000);
  vf64 m = p * (vf64)((2046 - exponent) << 52);
  while (vmask_any(m < SQRT2 / 2)) {
    doublings = vf64_select(m < SQRT2 / 2, doublings + 1, doublings);
    m = vf64_select(m < SQRT2 / 2, m * 2, m);
  }
  const vf64 s = (m - 1) / (m + 1);
  return doublings * LN2 - 2 * s * SIMD(horner)(ATANH, 10, s * s);
}

// The normal quantiles of the uniform draws in q, which it overwrites. Every draw is first taken as central. The 15% in
// the tails are gathered, so that they too fill whole vectors.
static void SIMD(quantiles)(const int n, double *q, const double mu, const double sigma, double *out) {
  double tails[BLOCK + PADDING];
  int places[BLOCK], count = 0;
  for (int i = 0; i < n; i += F64_LANES) {
    const vf64 centred = vf64_load(q + i, 1) - 0.5 + 0x1p-54;
    vf64_store(q + i, 1, centred);
    vf64_store(out + i, 1, mu + sigma * (centred * SIMD(rational)(CENTRE, 0.180625 - centred * centred)));
  }
  for (int i = 0; i < n; i++) {
    places[count] = i;
    count += fabs(q[i]) > 0.425;
  }
  for (int j = 0; j < count; j++) tails[j] = 0.5 - fabs(q[places[j]]);
  for (int j = 0; j < PADDING; j++) tails[count + j] = 0.05;
  for (int j = 0; j < count; j += F64_LANES) {
    vf64_store(tails + j, 1, vf64_sqrt(SIMD(minus_log)(vf64_load(tails + j, 1))));
  }
  for (int j = 0; j < count; j += F64_LANES) {
    const vf64 r = vf64_load(tails + j, 1);
    vf64 z = SIMD(rational)(NEAR_TAIL, r - 1.6);
    if (vmask_any(r > 5)) z = vf64_select(r > 5, SIMD(rational)(FAR_TAIL, r - 5), z);
    vf64_store(tails + j, 1, z);
  }
  for (int j = 0; j < count; j++) out[places[j]] = mu + sigma * copysign(tails[j], q[places[j]]);
}

static void SIMD(normal)(uint32_t state[4], const int n, const double mu, const double sigma, double *out) {
  double u[BLOCK + PADDING];
  SIMD(units)(state, n, u);
  SIMD(quantiles)(n, u, mu, sigma, out);
}

// The index below n that each word draws. False if a word must be rejected, as its low product is above `most`.
static bool SIMD(to_indices)(const int count, const uint32_t *restrict raw, const uint32_t n, const uint32_t most,
                             uint32_t *restrict indices) {
  uint32_t greatest = 0;
  for (int i = 0; i < count; i++) {
    const uint32_t word = word_of(raw[i]), low = word * n;
    indices[i] = (uint32_t)(word * (uint64_t)n >> 32);
    greatest = low > greatest ? low : greatest;
  }
  return greatest <= most;
}
