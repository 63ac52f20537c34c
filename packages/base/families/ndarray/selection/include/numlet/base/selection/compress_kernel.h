// Counts of a mask, and the packing of what it keeps, for each back end.

typedef uint8_t SIMD(unaligned_u8) __attribute__((vector_size(VECTOR_BYTES), aligned(1)));

static int64_t SIMD(count)(const int64_t N, const uint8_t *mask) {
  int64_t zeros = 0, i = 0;
  while (i + VECTOR_BYTES <= N) {
    // Each lane counts to at most 255.
    const int64_t last = least(N - VECTOR_BYTES, i + 254 * VECTOR_BYTES);
    vu8 lanes = {0};
    for (; i <= last; i += VECTOR_BYTES) lanes -= (vu8)(*(const SIMD(unaligned_u8) *)(mask + i) == 0);
    for (int k = 0; k < VECTOR_BYTES; k++) zeros += lanes[k];
  }
  for (; i < N; i++) zeros += mask[i] == 0;
  return N - zeros;
}

#if VECTOR_BYTES == 32
// Stores four elements, of which the first are those from x[i] on that `set` names. Without x, they are positions.
NUMLET_INLINE void SIMD(pack_four)(const int size, char *y, const char *x, const int64_t i, const unsigned set) {
  const __m128i lanes = _mm_loadu_si128((const __m128i *)LANES[set]);
  if (!x) {
    _mm_storeu_si128((__m128i *)y, _mm_add_epi32(lanes, _mm_set1_epi32((int32_t)i)));
  } else if (size == 4) {
    _mm_storeu_ps((float *)y, _mm_permutevar_ps(_mm_loadu_ps((const float *)x + i), lanes));
  } else {
    const __m256i halves = _mm256_loadu_si256((const __m256i *)HALVES[set]);
    _mm256_storeu_si256((__m256i *)y,
                        _mm256_permutevar8x32_epi32(_mm256_loadu_si256((const __m256i *)(x + 8 * i)), halves));
  }
}
#endif

// Fills y[k] up to y[last] from x[i] up to x[end]. Each element is stored, and then kept or written over, so that no
// branch depends on the mask.
NUMLET_INLINE void SIMD(pack)(const int size, const plan_t p, const char *x, int64_t i, const int64_t end, int64_t k,
                              const int64_t last) {
#if VECTOR_BYTES == 32
  for (; (size == 4 || size == 8) && p.stride == 1 && i + 32 <= end && k + 32 <= last; i += 32) {
    const __m256i bytes = _mm256_loadu_si256((const __m256i *)(p.mask + i));
    uint32_t bits = ~(uint32_t)_mm256_movemask_epi8(_mm256_cmpeq_epi8(bytes, _mm256_setzero_si256()));
    if (bits == 0) continue;
    for (int j = 0; j < 32; j += 4, bits >>= 4) {
      SIMD(pack_four)(size, p.y + k * size, x, i + j, bits & 15);
      k += MEMBERS[bits & 15];
    }
  }
#endif
  for (; i < end && k < last; k += p.mask[i++] != 0) {
    if (x) {
      memcpy(p.y + k * size, x + i * p.stride * size, (size_t)size);
    } else {
      ((int32_t *)p.y)[k] = (int32_t)i;
    }
  }
}

static void SIMD(count_task)(void *context, const int part, const int64_t begin, const int64_t end) {
  const plan_t *plan = context;
  plan->starts[part + 1] = SIMD(count)(end - begin, plan->mask + begin);
}

static void SIMD(pack_task)(void *context, const int part, const int64_t begin, const int64_t end) {
  const plan_t p = *(const plan_t *)context;
  if (p.x) {
    BY_SIZE(SIMD(pack), p.size, p, p.x, begin, end, p.starts[part], p.starts[part + 1]);
  } else {
    SIMD(pack)(4, p, NULL, begin, end, p.starts[part], p.starts[part + 1]);
  }
}
