// Halves the width of the lanes of two masks, and joins them. For each back end.
NUMLET_INLINE vu8 SIMD(narrow)(const vu8 first, const vu8 second) {
#if VECTOR_BYTES == 32
  // AVX2 packs each half of its vectors apart.
  return (vu8)_mm256_permute4x64_epi64(_mm256_packs_epi16((__m256i)first, (__m256i)second), 0xd8);
#elif defined(__x86_64__)
  return (vu8)_mm_packs_epi16((__m128i)first, (__m128i)second);
#elif defined(__aarch64__)
  return (vu8)vuzp1q_u8((uint8x16_t)first, (uint8x16_t)second);
#else
  vu8 both = {0};
  for (int i = 0; i < VECTOR_BYTES / 2; i++) {
    both[i] = first[2 * i];
    both[i + VECTOR_BYTES / 2] = second[2 * i];
  }
  return both;
#endif
}
