// The loop of a predicate, for each back end. No guard: predicate.h includes this for each function.
#define LOCAL(name) NUMLET_JOIN(PREDICATE_TYPED, SIMD(_##name))
#define LANES (VECTOR_BYTES / (int)sizeof(PREDICATE_ELEMENT))

typedef PREDICATE_ELEMENT LOCAL(vector) __attribute__((vector_size(VECTOR_BYTES), aligned(1), may_alias));

// Tests whole vectors of results in a row, each of whose inputs is contiguous or repeats one element. Gives their
// number.
NUMLET_INLINE int64_t LOCAL(adjacent)(const int64_t N, uint8_t *out, const PREDICATE_ELEMENT *x, const int64_t stepX,
                                      const PREDICATE_ELEMENT *y, const int64_t stepY) {
  const LOCAL(vector) zero = {0}, repeatedX = *x - zero, repeatedY = *y - zero;
  if (!stepX) x = (const PREDICATE_ELEMENT *)&repeatedX;
  if (!stepY) y = (const PREDICATE_ELEMENT *)&repeatedY;
  int64_t k = 0;
  for (; k + VECTOR_BYTES <= N; k += VECTOR_BYTES) {
    enum { count = sizeof(PREDICATE_ELEMENT) };
    vu8 masks[count];
#pragma GCC unroll 8
    for (int i = 0; i < count; i++, x += LANES * stepX, y += LANES * stepY) {
      masks[i] = (vu8)PREDICATE_TEST(*(const LOCAL(vector) *)x, *(const LOCAL(vector) *)y);
    }
    // Joins neighbours, as the nodes of a tree, until one vector is left.
    for (int apart = 1; apart < count; apart *= 2) {
#pragma GCC unroll 4
      for (int i = 0; i + apart < count; i += 2 * apart) masks[i] = SIMD(narrow)(masks[i], masks[i + apart]);
    }
    *(LOCAL(vector) *)(out + k) = (LOCAL(vector))(masks[0] & 1);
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
