// The vectors of the back end being compiled, for kernels under each_backend.h, which includes this once for each.
// Arithmetic and comparison are the compiler's operators; a comparison gives a mask, with all bits set where true.

#ifndef NUMLET_INLINE
#define NUMLET_INLINE static inline __attribute__((always_inline, unused))

// Hides how a pointer was made. The compiler would otherwise keep one for each strided access, and run out of
// registers.
#ifdef __wasm__
#define NUMLET_OPAQUE(p) (void)(p)
#else
#define NUMLET_OPAQUE(p) __asm__("" : "+r"(p))
#endif

#define F64_LANES (VECTOR_BYTES / 8)
#define F32_LANES (VECTOR_BYTES / 4)

#define vf64 SIMD(vf64)
#define vf32 SIMD(vf32)
#define vi64 SIMD(vi64)
#define vi32 SIMD(vi32)
#define vu64 SIMD(vu64)
#define vu32 SIMD(vu32)
#define vu8 SIMD(vu8)

// A vector of the elements p[0], p[stride], ..., at any alignment. The vf64 forms also take a float pointer, and
// convert. Where the stride is the constant 1 each is one instruction, so call an inline loop once for that stride
// and once for all others.
#define vf64_load(p, stride) _Generic(*(p), double : SIMD(load_f64), float : SIMD(load_widened))(p, stride)
#define vf64_store(p, stride, v) _Generic(*(p), double : SIMD(store_f64), float : SIMD(store_narrowed))(p, stride, v)
#define vf32_load SIMD(load_f32)
#define vf32_store SIMD(store_f32)

// Subtracting +0 changes no value, -0 included.
#define vf64_splat(x) ((double)(x) - (vf64){0})
#define vf32_splat(x) ((float)(x) - (vf32){0})
#define vf64_abs(v) ((vf64)((vi64)(v)&INT64_MAX))
#define vf32_abs(v) ((vf32)((vi32)(v)&INT32_MAX))
#define vf64_select(mask, a, b) SIMD(select_f64)((vi64)(mask), a, b)
#define vf32_select(mask, a, b) SIMD(select_f32)((vi32)(mask), a, b)
#define vf64_sqrt SIMD(sqrt_f64)
#define vf32_sqrt SIMD(sqrt_f32)
// a * b + c, rounded once where the source has NUMLET_FUSES and the CPU can.
#define vf64_fma SIMD(fma_f64)
#define vf32_fma SIMD(fma_f32)
// The lesser and the greater of each pair of lanes; b if either is NaN.
#define vf64_min SIMD(min_f64)
#define vf64_max SIMD(max_f64)
#define vf32_min SIMD(min_f32)
#define vf32_max SIMD(max_f32)
// Knuth's TwoSum on each lane: adds `term` to `*sum`, and the addition's exact error to `*error`.
#define vf64_two_sum SIMD(two_sum_f64)
// Whether any lane of a mask is set.
#define vmask_any(mask) SIMD(mask_any)((vi64)(mask))
// Transposes as many vectors as each has lanes, in place.
#define vf64_transpose SIMD(transpose_f64)
#define vf32_transpose SIMD(transpose_f32)
#endif

typedef double vf64 __attribute__((vector_size(VECTOR_BYTES)));
typedef float vf32 __attribute__((vector_size(VECTOR_BYTES)));
typedef int64_t vi64 __attribute__((vector_size(VECTOR_BYTES)));
typedef int32_t vi32 __attribute__((vector_size(VECTOR_BYTES)));
typedef uint64_t vu64 __attribute__((vector_size(VECTOR_BYTES)));
typedef uint32_t vu32 __attribute__((vector_size(VECTOR_BYTES)));
typedef uint8_t vu8 __attribute__((vector_size(VECTOR_BYTES)));
typedef float SIMD(half_f32) __attribute__((vector_size(VECTOR_BYTES / 2)));

// The same vectors in memory: a copy through memcpy would be split in two by GCC's generic tuning.
typedef double SIMD(unaligned_f64) __attribute__((vector_size(VECTOR_BYTES), aligned(8)));
typedef float SIMD(unaligned_f32) __attribute__((vector_size(VECTOR_BYTES), aligned(4)));
typedef float SIMD(unaligned_half) __attribute__((vector_size(VECTOR_BYTES / 2), aligned(4)));

// The elements of a strided vector, and on x64 the intrinsic `name` at this width.
#undef NUMLET_LANES_64
#undef NUMLET_LANES_32
#undef NUMLET_X64
#if VECTOR_BYTES == 64
#define NUMLET_LANES_64(p, s) p[0], p[s], p[2 * s], p[3 * s], p[4 * s], p[5 * s], p[6 * s], p[7 * s]
#define NUMLET_LANES_32(p, s) NUMLET_LANES_64(p, s), NUMLET_LANES_64((p + 8 * s), s)
#define NUMLET_X64(name) _mm512_##name
#elif VECTOR_BYTES == 32
#define NUMLET_LANES_64(p, s) p[0], p[s], p[2 * s], p[3 * s]
#define NUMLET_LANES_32(p, s) NUMLET_LANES_64(p, s), p[4 * s], p[5 * s], p[6 * s], p[7 * s]
#define NUMLET_X64(name) _mm256_##name
#else
#define NUMLET_LANES_64(p, s) p[0], p[s]
#define NUMLET_LANES_32(p, s) NUMLET_LANES_64(p, s), p[2 * s], p[3 * s]
#define NUMLET_X64(name) _mm_##name
#endif

NUMLET_INLINE vf64 SIMD(load_f64)(const double *p, const int64_t stride) {
  if (stride == 1) return *(const SIMD(unaligned_f64) *)p;
  NUMLET_OPAQUE(p);
  return (vf64){NUMLET_LANES_64(p, stride)};
}

NUMLET_INLINE vf32 SIMD(load_f32)(const float *p, const int64_t stride) {
  if (stride == 1) return *(const SIMD(unaligned_f32) *)p;
  return (vf32){NUMLET_LANES_32(p, stride)};
}

NUMLET_INLINE vf64 SIMD(load_widened)(const float *p, const int64_t stride) {
#if VECTOR_BYTES == 64
  return _mm512_cvtps_pd(stride == 1 ? _mm256_loadu_ps(p) : (__m256){NUMLET_LANES_64(p, stride)});
#elif VECTOR_BYTES == 32
  return _mm256_cvtps_pd(stride == 1 ? _mm_loadu_ps(p) : (__m128){NUMLET_LANES_64(p, stride)});
#else
  if (stride == 1) return __builtin_convertvector(*(const SIMD(unaligned_half) *)p, vf64);
  return (vf64){NUMLET_LANES_64(p, stride)};
#endif
}

NUMLET_INLINE void SIMD(store_f64)(double *p, const int64_t stride, const vf64 v) {
  if (stride == 1) {
    *(SIMD(unaligned_f64) *)p = v;
  } else {
    for (int i = 0; i < F64_LANES; i++) p[i * stride] = v[i];
  }
}

NUMLET_INLINE void SIMD(store_f32)(float *p, const int64_t stride, const vf32 v) {
  if (stride == 1) {
    *(SIMD(unaligned_f32) *)p = v;
  } else {
    for (int i = 0; i < F32_LANES; i++) p[i * stride] = v[i];
  }
}

NUMLET_INLINE void SIMD(store_narrowed)(float *p, const int64_t stride, const vf64 v) {
  const SIMD(half_f32) narrow = __builtin_convertvector(v, SIMD(half_f32));
  if (stride == 1) {
    *(SIMD(unaligned_half) *)p = narrow;
  } else {
    for (int i = 0; i < F64_LANES; i++) p[i * stride] = narrow[i];
  }
}

NUMLET_INLINE vf64 SIMD(select_f64)(const vi64 mask, const vf64 a, const vf64 b) {
#if VECTOR_BYTES == 32
  return _mm256_blendv_pd(b, a, (vf64)mask);
#elif VECTOR_BYTES == 16 && defined(__x86_64__)
  return _mm_or_pd(_mm_and_pd((vf64)mask, a), _mm_andnot_pd((vf64)mask, b));
#else
  return (vf64)((mask & (vi64)a) | (~mask & (vi64)b));
#endif
}

NUMLET_INLINE vf32 SIMD(select_f32)(const vi32 mask, const vf32 a, const vf32 b) {
  return (vf32)((mask & (vi32)a) | (~mask & (vi32)b));
}

NUMLET_INLINE vf64 SIMD(sqrt_f64)(vf64 v) {
#if defined(__x86_64__)
  return NUMLET_X64(sqrt_pd)(v);
#else
  for (int i = 0; i < F64_LANES; i++) v[i] = sqrt(v[i]);
  return v;
#endif
}

NUMLET_INLINE vf32 SIMD(sqrt_f32)(vf32 v) {
#if defined(__x86_64__)
  return NUMLET_X64(sqrt_ps)(v);
#else
  for (int i = 0; i < F32_LANES; i++) v[i] = sqrtf(v[i]);
  return v;
#endif
}

NUMLET_INLINE vf64 SIMD(fma_f64)(const vf64 a, const vf64 b, const vf64 c) {
#if defined(NUMLET_FUSES) && VECTOR_BYTES > 16
  return NUMLET_X64(fmadd_pd)(a, b, c);
#elif defined(NUMLET_FUSES) && defined(__aarch64__) && !defined(NUMLET_AS_X64_BASELINE)
  return (vf64)vfmaq_f64((float64x2_t)c, (float64x2_t)a, (float64x2_t)b);
#else
  return a * b + c;
#endif
}

NUMLET_INLINE vf64 SIMD(min_f64)(const vf64 a, const vf64 b) {
#if defined(__x86_64__)
  return NUMLET_X64(min_pd)(a, b);
#else
  return vf64_select(a < b, a, b);
#endif
}

NUMLET_INLINE vf64 SIMD(max_f64)(const vf64 a, const vf64 b) {
#if defined(__x86_64__)
  return NUMLET_X64(max_pd)(a, b);
#else
  return vf64_select(a > b, a, b);
#endif
}

NUMLET_INLINE vf32 SIMD(fma_f32)(const vf32 a, const vf32 b, const vf32 c) {
#if defined(NUMLET_FUSES) && VECTOR_BYTES > 16
  return NUMLET_X64(fmadd_ps)(a, b, c);
#elif defined(NUMLET_FUSES) && defined(__aarch64__) && !defined(NUMLET_AS_X64_BASELINE)
  return (vf32)vfmaq_f32((float32x4_t)c, (float32x4_t)a, (float32x4_t)b);
#else
  return a * b + c;
#endif
}

NUMLET_INLINE vf32 SIMD(min_f32)(const vf32 a, const vf32 b) {
#if defined(__x86_64__)
  return NUMLET_X64(min_ps)(a, b);
#else
  return vf32_select(a < b, a, b);
#endif
}

NUMLET_INLINE vf32 SIMD(max_f32)(const vf32 a, const vf32 b) {
#if defined(__x86_64__)
  return NUMLET_X64(max_ps)(a, b);
#else
  return vf32_select(a > b, a, b);
#endif
}

// a - b, to the bit. As a - 1 * b it runs on the multipliers, which many CPUs have beside their adders. It is assembly
// because a compiler that may use FMA would fold this back, and might fuse products elsewhere.
NUMLET_INLINE vf64 SIMD(minus_f64)(vf64 a, const vf64 b) {
#if VECTOR_BYTES > 16
  __asm__("vfnmadd231pd %2, %1, %0" : "+v"(a) : "v"(vf64_splat(1)), "v"(b));
  return a;
#else
  return a - b;
#endif
}

NUMLET_INLINE void SIMD(two_sum_f64)(vf64 *sum, vf64 *error, const vf64 term) {
  const vf64 next = *sum + term, added = next - *sum;
  *error += SIMD(minus_f64)(*sum, SIMD(minus_f64)(next, added)) + SIMD(minus_f64)(term, added);
  *sum = next;
}

NUMLET_INLINE bool SIMD(mask_any)(const vi64 mask) {
#if VECTOR_BYTES == 64
  return _mm512_test_epi64_mask((__m512i)mask, (__m512i)mask) != 0;
#elif VECTOR_BYTES == 32
  return !_mm256_testz_si256((__m256i)mask, (__m256i)mask);
#elif defined(__wasm__)
  return __builtin_wasm_any_true_v128((signed char __attribute__((vector_size(16))))mask);
#else
  return (mask[0] | mask[1]) != 0;
#endif
}

NUMLET_INLINE void SIMD(transpose_f64)(vf64 v[F64_LANES]) {
#if VECTOR_BYTES == 64
  vf64 pairs[8], fours[8];
  for (int i = 0; i < 8; i += 2) {
    pairs[i] = _mm512_unpacklo_pd(v[i], v[i + 1]);
    pairs[i + 1] = _mm512_unpackhi_pd(v[i], v[i + 1]);
  }
  for (int i = 0; i < 8; i += i % 2 ? 3 : 1) {
    fours[i] = _mm512_shuffle_f64x2(pairs[i], pairs[i + 2], 0x88);
    fours[i + 2] = _mm512_shuffle_f64x2(pairs[i], pairs[i + 2], 0xdd);
  }
  for (int i = 0; i < 4; i++) {
    v[i] = _mm512_shuffle_f64x2(fours[i], fours[i + 4], 0x88);
    v[i + 4] = _mm512_shuffle_f64x2(fours[i], fours[i + 4], 0xdd);
  }
#elif VECTOR_BYTES == 32
  const vf64 a = _mm256_unpacklo_pd(v[0], v[1]), b = _mm256_unpackhi_pd(v[0], v[1]);
  const vf64 c = _mm256_unpacklo_pd(v[2], v[3]), d = _mm256_unpackhi_pd(v[2], v[3]);
  v[0] = _mm256_permute2f128_pd(a, c, 0x20);
  v[1] = _mm256_permute2f128_pd(b, d, 0x20);
  v[2] = _mm256_permute2f128_pd(a, c, 0x31);
  v[3] = _mm256_permute2f128_pd(b, d, 0x31);
#else
  const vf64 a = v[0], b = v[1];
  v[0] = (vf64){a[0], b[0]};
  v[1] = (vf64){a[1], b[1]};
#endif
}

// Interleaves each two rows, so that a pair of floats can move as one double.
NUMLET_INLINE void SIMD(transpose_f32)(vf32 v[F32_LANES]) {
  vf64 even[F64_LANES], odd[F64_LANES];
  for (int i = 0; i < F64_LANES; i++) {
    const vu64 a = (vu64)v[2 * i], b = (vu64)v[2 * i + 1];
    even[i] = (vf64)((a & UINT32_MAX) | b << 32);
    odd[i] = (vf64)(a >> 32 | (b & ~(uint64_t)UINT32_MAX));
  }
  vf64_transpose(even);
  vf64_transpose(odd);
  for (int i = 0; i < F64_LANES; i++) {
    v[2 * i] = (vf32)even[i];
    v[2 * i + 1] = (vf32)odd[i];
  }
}
