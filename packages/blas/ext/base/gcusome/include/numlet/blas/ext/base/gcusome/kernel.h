// The search for the kth nonzero byte, for each back end. Not part of the public interface.

typedef uint8_t SIMD(unaligned_u8) __attribute__((vector_size(VECTOR_BYTES), aligned(1), may_alias));

// How many of the bytes of `vectors` vectors are not zero. A lane counts in a byte, so there must be fewer than 256.
NUMLET_INLINE int64_t SIMD(count_nonzero)(const uint8_t *p, const int vectors) {
  const SIMD(unaligned_u8) *v = (const SIMD(unaligned_u8) *)p;
  vu8 zeros = {0};
#pragma GCC unroll 8
  for (int i = 0; i < vectors; i++) zeros -= (vu8)(v[i] == 0);
  // Neighbouring bytes are added into 16-bit fields, and a product adds the four fields into its highest.
  const vi64 pairs = ((vi64)zeros & 0x00ff00ff00ff00ff) + ((vi64)zeros >> 8 & 0x00ff00ff00ff00ff);
  uint64_t fields = 0;
  for (int lane = 0; lane < F64_LANES; lane++) fields += (uint64_t)pairs[lane];
  return vectors * VECTOR_BYTES - (int64_t)(fields * 0x0001000100010001 >> 48);
}

// Goes from element i over whole blocks of `vectors` vectors, and stops before the one that would use up `*left`.
// `stride` is 1 or -1.
NUMLET_INLINE int64_t SIMD(skip)(const uint8_t *x, int64_t i, const int64_t N, const int64_t stride, const int vectors,
                                 int64_t *left) {
  const int64_t size = vectors * VECTOR_BYTES;
  for (; i + size <= N; i += size) {
    const int64_t count = SIMD(count_nonzero)(stride > 0 ? x + i : x - i - (size - 1), vectors);
    if (count >= *left) break;
    *left -= count;
  }
  return i;
}

// The position of nonzero element number `*needed`, or N if there are fewer. Those found are taken from `*needed`.
static int64_t SIMD(search)(const uint8_t *x, const int64_t N, const int64_t stride, int64_t *needed) {
  int64_t i = 0, left = *needed;
  if (stride == 1 || stride == -1) {
    i = SIMD(skip)(x, i, N, stride, 32, &left);
    i = SIMD(skip)(x, i, N, stride, 4, &left);
    i = SIMD(skip)(x, i, N, stride, 1, &left);
  }
  for (; i + 4 <= N; i += 4) {
    const uint8_t *p = x + i * stride;
    const int count = (p[0] != 0) + (p[stride] != 0) + (p[2 * stride] != 0) + (p[3 * stride] != 0);
    if (count >= left) break;
    left -= count;
  }
  for (; i < N; i++) {
    left -= x[i * stride] != 0;
    if (left == 0) break;
  }
  *needed = left;
  return i;
}
