// The loop of a predicate, for each back end. No guard: predicate.h includes this for each function.
#define LOCAL(name) NUMLET_JOIN(PREDICATE_TYPED, SIMD(_##name))
#define LANES (VECTOR_BYTES / (int)sizeof(PREDICATE_ELEMENT))

typedef PREDICATE_ELEMENT LOCAL(vector) __attribute__((vector_size(VECTOR_BYTES), aligned(1), may_alias));

// Tests one vector of each input, and moves on.
NUMLET_INLINE vu8 LOCAL(next)(const PREDICATE_ELEMENT **x, const int64_t stepX, const PREDICATE_ELEMENT **y,
                              const int64_t stepY) {
  const LOCAL(vector) a = *(const LOCAL(vector) *)*x, b = *(const LOCAL(vector) *)*y;
  *x += LANES * stepX;
  *y += LANES * stepY;
  return (vu8)PREDICATE_TEST(a, b);
}

// The masks of four vectors, in one.
NUMLET_INLINE vu8 LOCAL(next_four)(const PREDICATE_ELEMENT **x, const int64_t stepX, const PREDICATE_ELEMENT **y,
                                   const int64_t stepY) {
  const vu8 a = LOCAL(next)(x, stepX, y, stepY), b = LOCAL(next)(x, stepX, y, stepY);
  const vu8 c = LOCAL(next)(x, stepX, y, stepY), d = LOCAL(next)(x, stepX, y, stepY);
  return SIMD(narrow)(SIMD(narrow)(a, b), SIMD(narrow)(c, d));
}

// Tests whole vectors of results in a row, each of whose inputs is contiguous or repeats one element. Gives their
// number.
NUMLET_INLINE int64_t LOCAL(adjacent)(const int64_t N, uint8_t *out, const PREDICATE_ELEMENT *x, const int64_t stepX,
                                      const PREDICATE_ELEMENT *y, const int64_t stepY) {
  const LOCAL(vector) zero = {0}, repeatedX = *x - zero, repeatedY = *y - zero;
  if (!stepX) x = (const PREDICATE_ELEMENT *)&repeatedX;
  if (!stepY) y = (const PREDICATE_ELEMENT *)&repeatedY;
  int64_t k = 0;
  for (; k + VECTOR_BYTES <= N; k += VECTOR_BYTES) {
    vu8 mask;
    if (sizeof *x == 1) {
      mask = LOCAL(next)(&x, stepX, &y, stepY);
    } else {
      mask = LOCAL(next_four)(&x, stepX, &y, stepY);
      if (sizeof *x == 8) mask = SIMD(narrow)(mask, LOCAL(next_four)(&x, stepX, &y, stepY));
    }
    *(LOCAL(vector) *)(out + k) = (LOCAL(vector))(mask & 1);
  }
  return k;
}

static void LOCAL(block)(const numlet_block_t *given) {
  // Copies, which the stores cannot alias. A predicate of one input gets it twice.
  const numlet_operand_t Out = given->out, X = given->in[0], Y = given->in[1].data ? given->in[1] : X;
  const int64_t M = given->M, N = given->N;
  const bool adjacent = Out.stride2 == 1 && (uint64_t)X.stride2 <= 1 && (uint64_t)Y.stride2 <= 1;
  for (int64_t i = 0; i < M; i++) {
    uint8_t *out = (uint8_t *)Out.data + i * Out.stride1;
    const PREDICATE_ELEMENT *x = (const PREDICATE_ELEMENT *)X.data + i * X.stride1;
    const PREDICATE_ELEMENT *y = (const PREDICATE_ELEMENT *)Y.data + i * Y.stride1;
    for (int64_t k = adjacent ? LOCAL(adjacent)(N, out, x, X.stride2, y, Y.stride2) : 0; k < N; k++) {
      // A vector form of this loop would only take time to compile.
      NUMLET_OPAQUE(k);
      out[k * Out.stride2] = PREDICATE_TEST(x[k * X.stride2], y[k * Y.stride2]);
    }
  }
}

#undef LANES
#undef LOCAL
