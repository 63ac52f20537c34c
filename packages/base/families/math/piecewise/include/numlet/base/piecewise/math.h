// The roundings, the sign, and the lesser and the greater of two, as JavaScript's Math has them: NaN stays NaN, and the
// signs of zeros count. For each precision and back end.

NUMLET_INLINE vreal TYPED(sign_bit)(const vreal x) { return (vreal)((vint)x ^ (vint)vreal_abs(x)); }

NUMLET_INLINE vreal TYPED(either_bits)(const vreal a, const vreal b) { return (vreal)((vint)a | (vint)b); }

NUMLET_INLINE vreal TYPED(one_if)(const vint mask) { return (vreal)(mask & (vint)vreal_splat(1)); }

#if VECTOR_BYTES == 32
#define ROUND_64 _mm256_round_pd
#define ROUND_32 _mm256_round_ps
#define ROUND(x, toward) NUMLET_BY_BITS(ROUND_, )(x, toward | _MM_FROUND_NO_EXC)

NUMLET_INLINE vreal TYPED(floor)(const vreal x) { return ROUND(x, _MM_FROUND_TO_NEG_INF); }
NUMLET_INLINE vreal TYPED(ceil)(const vreal x) { return ROUND(x, _MM_FROUND_TO_POS_INF); }
NUMLET_INLINE vreal TYPED(trunc)(const vreal x) { return ROUND(x, _MM_FROUND_TO_ZERO); }
#else
NUMLET_INLINE vreal TYPED(floor)(const vreal x) {
  // From here on every number is an integer, so adding it rounds a smaller one.
  const NUMLET_REAL whole = NUMLET_BITS == 64 ? 0x1p52 : 0x1p23;
  const vreal size = vreal_abs(x);
  const vreal nearest = TYPED(either_bits)(vreal_select(size < whole, size + whole - whole, size), TYPED(sign_bit)(x));
  return nearest - TYPED(one_if)(nearest > x);
}

NUMLET_INLINE vreal TYPED(ceil)(const vreal x) { return -TYPED(floor)(-x); }

NUMLET_INLINE vreal TYPED(trunc)(const vreal x) {
  return TYPED(either_bits)(TYPED(floor)(vreal_abs(x)), TYPED(sign_bit)(x));
}
#endif

// Not the floor of x + 0.5: that sum is rounded, which takes the number just below a half to 1.
NUMLET_INLINE vreal TYPED(round)(const vreal x) {
  const vreal above = TYPED(ceil)(x);
  return above - TYPED(one_if)(above - (NUMLET_REAL)0.5 > x);
}

NUMLET_INLINE vreal TYPED(signum)(const vreal x) {
  return vreal_select(vreal_abs(x) > 0, TYPED(either_bits)(vreal_splat(1), TYPED(sign_bit)(x)), x);
}

// The two orders differ only for zeros and NaN, and the union of their bits is then -0 or NaN.
NUMLET_INLINE vreal TYPED(minimum)(const vreal x, const vreal y) {
  return TYPED(either_bits)(vreal_min(x, y), vreal_min(y, x));
}

NUMLET_INLINE vreal TYPED(maximum)(const vreal x, const vreal y) { return -TYPED(minimum)(-x, -y); }
