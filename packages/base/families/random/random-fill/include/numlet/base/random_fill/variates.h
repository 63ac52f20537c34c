// The draws of base/variates, a block at a time. Every operation is that of its TypeScript, in the same order.

// The logarithm of positive, finite and normal numbers: x = m 2^e with m near 1, and ln m by the series of atanh.
NUMLET_INLINE vf64 SIMD(ln)(const vf64 x) {
  // Adding the distance from the upper word of sqrt(1/2) to that of 1 carries into the exponent where m would be too
  // large.
  const vu64 biased = ((vu64)x + (0x3ff0000000000000 - 0x3fe6a09e00000000)) >> 52;
  const vf64 e = (vf64)(biased | 0x4330000000000000) - (0x1p52 + 1023);
  const vf64 m = (vf64)((vu64)x - ((biased - 1023) << 52));
  const vf64 s = (m - 1) / (m + 1), t = s * s, w = t * t;
  return e * LN2 + (2 * s + s * (t * SIMD(horner)(LN_ODD, 5, w) + w * SIMD(horner)(LN_EVEN, 4, w)));
}

// The logarithm of any x > 0.
static double SIMD(ln_of_one)(const double x) {
  if (x >= 0x1p-1022) return x < INFINITY ? SIMD(ln)(vf64_splat(x))[0] : x;
  return SIMD(ln)(vf64_splat(x * 0x1p54))[0] - 54 * LN2;
}

// For numbers far below 2^51 in size. The sum rounds to the nearest integer.
NUMLET_INLINE vf64 SIMD(floor)(const vf64 x) {
  const vf64 nearest = (x + 0x1.8p52) - 0x1.8p52;
  return vf64_select(nearest > x, nearest - 1, nearest);
}

NUMLET_INLINE vf64 SIMD(power_of_two)(const vf64 k) { return (vf64)((vu64)(k + (0x1p52 + 1023)) << 52); }

// For anything but NaN. At -750 and 750 the result is already 0 and infinity.
NUMLET_INLINE vf64 SIMD(exp)(vf64 x) {
  x = vf64_min(vf64_max(x, vf64_splat(-750)), vf64_splat(750));
  const vf64 k = SIMD(floor)(x * LOG2E + 0.5), half = SIMD(floor)(k * 0.5);
  const vf64 r = x - k * LN2_HIGH - k * LN2_LOW, t = r * r;
  const vf64 series = r + t * (SIMD(horner)(EXP_EVEN, 6, t) + r * SIMD(horner)(EXP_ODD, 6, t));
  return (1 + series) * SIMD(power_of_two)(half) * SIMD(power_of_two)(k - half);
}

NUMLET_INLINE vf64 SIMD(standard_exponential)(const vf64 u) { return 0 - SIMD(ln)(1 - u); }

static void SIMD(exponential)(uint32_t state[4], const int n, const double lambda, const double unused, double *out) {
  (void)unused;
  SIMD(units)(state, n, out);
  for (int i = 0; i < n; i += F64_LANES) {
    vf64_store(out + i, 1, SIMD(standard_exponential)(vf64_load(out + i, 1)) / lambda);
  }
}

// Marsaglia and Tsang's test. The logarithm of a root that is not positive means nothing, and is not used.
NUMLET_INLINE vi64 SIMD(accepts)(const vf64 u, const double d, const vf64 w) {
  const vf64 root = 1 + w;
  const vf64 ln_root = vf64_select(root == 1, w, SIMD(ln)(root) * (w / (root - 1)));
  const vf64 ln_u = vf64_select(u > 0, SIMD(ln)(u), vf64_splat(-INFINITY));
  return (vi64)(root > 0) & (vi64)(ln_u < 3 * d * (ln_root - w * (1 - w * (1.0 / 2 - w / 3))));
}

// Makes `count` trials, each of the two uniform draws at a multiple of `step`. A trial that is rejected gives -1.
// Those that the squeeze does not settle are gathered, so that their test too fills whole vectors.
NUMLET_INLINE void SIMD(trials)(const int count, const double *draws, const int step, const double d, double *out) {
  const double c = 1 / (3 * sqrt(d));
  double first[BLOCK + PADDING], second[BLOCK + PADDING], normals[BLOCK + PADDING];
  int places[BLOCK + PADDING], unsure = 0;
  for (int j = 0; j < count; j++) {
    first[j] = draws[j * step];
    second[j] = draws[j * step + 1];
  }
  // The squeeze accepts this padding.
  for (int j = count; j < count + PADDING; j++) first[j] = second[j] = 0.5;
  SIMD(quantiles)(count, first, 0, 1, normals);
  for (int j = 0; j < count; j += F64_LANES) {
    const vf64 z = vf64_load(normals + j, 1), u = vf64_load(second + j, 1), root = 1 + c * z;
    const vi64 sure = (vi64)(z * z * (z * z) < 108 * d * (1 - u) * (1 - c * vf64_abs(z)));
    vf64_store(out + j, 1, d * (root * root * root));
    for (int lane = 0; lane < F64_LANES; lane++) {
      places[unsure] = j + lane;
      unsure += 1 + (int)sure[lane];
    }
  }
  for (int i = 0; i < unsure; i += F64_LANES) {
    vf64 u = {0}, z = {0}, x = {0};
    int at[F64_LANES];
    for (int lane = 0; lane < F64_LANES; lane++) {
      at[lane] = places[i + lane < unsure ? i + lane : i];
      u[lane] = second[at[lane]];
      z[lane] = normals[at[lane]];
      x[lane] = out[at[lane]];
    }
    x = vf64_select(SIMD(accepts)(u, d, c * z), x, vf64_splat(-1));
    for (int lane = 0; lane < F64_LANES; lane++) out[at[lane]] = x[lane];
  }
}

// Each pass makes no more trials than there are draws to go, so that the generator stops where single draws would.
static void SIMD(gamma_from_one)(uint32_t state[4], const int n, const double alpha, const double beta, double *out) {
  double draws[BLOCK + PADDING], tried[BLOCK + PADDING], kept[BLOCK + PADDING];
  for (int done = 0; done < n;) {
    const int count = n - done < BLOCK / 2 ? n - done : BLOCK / 2;
    SIMD(units)(state, 2 * count, draws);
    SIMD(trials)(count, draws, 2, alpha - 1.0 / 3, tried);
    for (int j = 0; j < count; j++) {
      kept[done] = tried[j];
      done += tried[j] >= 0;
    }
  }
  for (int i = n; i < n + PADDING; i++) kept[i] = 1;
  for (int i = 0; i < n; i += F64_LANES) vf64_store(out + i, 1, vf64_load(kept + i, 1) / beta);
}

// Here an accepted trial takes a third draw, so the next may start anywhere. One is made at every place, and then
// the stream is followed through them. The one or two draws that a pass leaves over start the next.
static void SIMD(gamma_below_one)(uint32_t state[4], const int n, const double alpha, const double beta, double *out) {
  double draws[BLOCK + PADDING], tried[BLOCK + PADDING], kept[BLOCK + PADDING], thirds[BLOCK + PADDING];
  for (int done = 0, held = 0; done < n;) {
    const int count = 3 * (n - done) < BLOCK ? 3 * (n - done) : BLOCK;
    SIMD(units)(state, count - held, draws + held);
    SIMD(trials)(count - 2, draws, 1, alpha + 1 - 1.0 / 3, tried);
    int place = 0;
    while (place + 3 <= count) {
      if (tried[place] >= 0) {
        kept[done] = tried[place];
        thirds[done++] = draws[place + 2];
        place++;
      }
      place += 2;
    }
    held = count - place;
    memmove(draws, draws + place, (size_t)held * sizeof *draws);
  }
  for (int i = n; i < n + PADDING; i++) kept[i] = thirds[i] = 0.5;
  const double ln_beta = SIMD(ln_of_one)(beta);
  for (int i = 0; i < n; i += F64_LANES) {
    const vf64 x = vf64_load(kept + i, 1), power = -SIMD(standard_exponential)(vf64_load(thirds + i, 1)) / alpha;
    vf64 result = (x * SIMD(exp)(power)) / beta;
    if (vmask_any(power <= -600)) result = vf64_select(power > -600, result, SIMD(exp)(power + SIMD(ln)(x) - ln_beta));
    vf64_store(out + i, 1, result);
  }
}

static void SIMD(gamma)(uint32_t state[4], const int n, const double alpha, const double beta, double *out) {
  (alpha < 1 ? SIMD(gamma_below_one) : SIMD(gamma_from_one))(state, n, alpha, beta, out);
}
