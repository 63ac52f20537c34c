// Partitions a run in place, a vector at a time and without a branch on the data (after Bramas, 2017).

#ifndef BATCH
#define BATCH_VECTORS 8
#define AHEAD_BYTES 2048
#define BATCH (BATCH_VECTORS * F64_LANES)
#endif

// `pack` moves the lanes whose bits are set to the front, and the others to the back.
#if F64_LANES == 8
NUMLET_INLINE vf64 SIMD(pack)(const vf64 v, const unsigned chosen) {
  // An order has four bits for each place, which name the lane that goes there. Lane 0 is named by zeros.
#define BEFORE(bits, lane) __builtin_popcount((bits) & ((1 << lane) - 1))
#define PLACED(bits, lane) ((uint32_t)lane << 4 * ((bits) >> lane & 1 ? BEFORE(bits, lane) : 7 - BEFORE(~(bits), lane)))
#define ORDER(m) PLACED(m, 1) | PLACED(m, 2) | PLACED(m, 3) | PLACED(m, 4) | PLACED(m, 5) | PLACED(m, 6) | PLACED(m, 7)
#define ORDERS_4(m) ORDER(m), ORDER(m + 1), ORDER(m + 2), ORDER(m + 3)
#define ORDERS_16(m) ORDERS_4(m), ORDERS_4(m + 4), ORDERS_4(m + 8), ORDERS_4(m + 12)
#define ORDERS_64(m) ORDERS_16(m), ORDERS_16(m + 16), ORDERS_16(m + 32), ORDERS_16(m + 48)
  static const uint32_t orders[256] = {ORDERS_64(0), ORDERS_64(64), ORDERS_64(128), ORDERS_64(192)};
  const vu64 order = (vu64)_mm512_set1_epi32((int)orders[chosen]) >> (vu64){0, 4, 8, 12, 16, 20, 24, 28};
  return _mm512_permutexvar_pd((__m512i)order, v);
}
#elif F64_LANES == 4
NUMLET_INLINE vf64 SIMD(pack)(const vf64 v, const unsigned chosen) {
#define LANES(a, b, c, d) \
  { 2 * a, 2 * a + 1, 2 * b, 2 * b + 1, 2 * c, 2 * c + 1, 2 * d, 2 * d + 1 }
  static const vi32 orders[16] = {LANES(0, 1, 2, 3), LANES(0, 1, 2, 3), LANES(1, 0, 2, 3), LANES(0, 1, 2, 3),
                                  LANES(2, 0, 1, 3), LANES(0, 2, 1, 3), LANES(1, 2, 0, 3), LANES(0, 1, 2, 3),
                                  LANES(3, 0, 1, 2), LANES(0, 3, 1, 2), LANES(1, 3, 0, 2), LANES(0, 1, 3, 2),
                                  LANES(2, 3, 0, 1), LANES(0, 2, 3, 1), LANES(1, 2, 3, 0), LANES(0, 1, 2, 3)};
#undef LANES
  return (vf64)_mm256_permutevar8x32_ps((__m256)v, (__m256i)orders[chosen]);
}
#endif

// Moves the lanes below the pivot to the front, and counts them.
NUMLET_INLINE ptrdiff_t SIMD(below_first)(vf64 *v, const vf64 pivot) {
#if F64_LANES >= 4
#if F64_LANES == 8
  const unsigned chosen = _mm512_cmp_pd_mask(*v, pivot, _CMP_LT_OQ);
#else
  const unsigned chosen = (unsigned)_mm256_movemask_pd((vf64)(*v < pivot));
#endif
  *v = SIMD(pack)(*v, chosen);
  return __builtin_popcount(chosen);
#else
  const vi64 below = *v < pivot;
  vf64 swapped = {(*v)[1], (*v)[0]};
  SIMD(exchange)(v, &swapped);
  *v = (vf64){(*v)[0], swapped[0]};
#if defined(__x86_64__)
  return (_mm_movemask_pd((vf64)below) + 1) >> 1;
#elif defined(__wasm__)
  return __builtin_popcount(__builtin_wasm_bitmask_i64x2(below));
#else
  return -(below[0] + below[1]);
#endif
#endif
}

// Writes a vector at both ends of the `gap` elements from `front`. Each end keeps the lanes that belong there.
NUMLET_INLINE double *SIMD(deal)(double *front, const ptrdiff_t gap, vf64 v, const vf64 pivot) {
  const ptrdiff_t count = SIMD(below_first)(&v, pivot);
  vf64_store(front, 1, v);
  vf64_store(front + gap - F64_LANES, 1, v);
  return front + count;
}

// Moves the elements below the pivot to the front, and counts them. n is at least two batches.
static __attribute__((noinline)) ptrdiff_t SIMD(partition)(double *a, const ptrdiff_t n, const double value) {
  const vf64 pivot = vf64_splat(value);
  // Holding a batch from each end leaves room to write, as long as the next is read from the end that has less.
  double held[3 * BATCH];
  double *front = a, *unread = a + BATCH, *unread_end = a + n - BATCH;
  ptrdiff_t gap = n;
  EACH_ROW(i, BATCH_VECTORS) {
    vf64_store(held + i * F64_LANES, 1, vf64_load(a + i * F64_LANES, 1));
    vf64_store(held + BATCH + i * F64_LANES, 1, vf64_load(unread_end + i * F64_LANES, 1));
  }
  for (; gap >= 3 * BATCH; gap -= BATCH) {
    const ptrdiff_t from_front = -(ptrdiff_t)(unread - front <= BATCH);
    unread_end -= BATCH & ~from_front;
    const double *batch = unread_end + ((unread - unread_end) & from_front);
    unread += BATCH & from_front;
#if F64_LANES >= 4
    // The CPU does not foresee reads that change ends at random. The address may lie outside the run.
    const uintptr_t ahead = (uintptr_t)batch + (uintptr_t)(from_front ? AHEAD_BYTES : -AHEAD_BYTES);
    EACH_ROW(i, BATCH / 8) __builtin_prefetch((const void *)(ahead + 64 * (uintptr_t)i));
#endif
    vf64 v[BATCH_VECTORS];
    EACH_ROW(i, BATCH_VECTORS) v[i] = vf64_load(batch + i * F64_LANES, 1);
    EACH_ROW(i, BATCH_VECTORS) front = SIMD(deal)(front, gap - i * F64_LANES, v[i], pivot);
  }
  EACH_ROW(i, BATCH_VECTORS) vf64_store(held + 2 * BATCH + i * F64_LANES, 1, vf64_load(unread + i * F64_LANES, 1));
  for (; gap % F64_LANES != 0; gap--) {
    const double element = held[gap - 1];
    front[0] = front[gap - 1] = element;
    front += element < value;
  }
  for (; gap > 0; gap -= F64_LANES) front = SIMD(deal)(front, gap, vf64_load(held + gap - F64_LANES, 1), pivot);
  return front - a;
}
