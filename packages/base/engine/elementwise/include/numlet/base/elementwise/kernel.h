// The loops of an element-wise function, for each back end. No guard: template.h includes this for each function.
#define LOCAL(name) NUMLET_JOIN(ELEMENTWISE_TYPED, SIMD(_##name))

NUMLET_INLINE vreal LOCAL(apply)(const vreal x, const vreal y, const vreal z) {
  (void)y, (void)z;
#if ELEMENTWISE_ARITY == 1
  return ELEMENTWISE_VECTOR(x);
#elif ELEMENTWISE_ARITY == 2
  return ELEMENTWISE_VECTOR(x, y);
#else
  return ELEMENTWISE_VECTOR(x, y, z);
#endif
}

// The results at element k of a row, given each input's row, its distance for each element, and its stride.
#define ELEMENTWISE_INPUT(n, k, stride) (n < ELEMENTWISE_ARITY ? vreal_load(in[n] + (k)*step[n], stride) : (vreal){0})
#define ELEMENTWISE_ADJACENT(k) \
  LOCAL(apply)(ELEMENTWISE_INPUT(0, k, 1), ELEMENTWISE_INPUT(1, k, 1), ELEMENTWISE_INPUT(2, k, 1))

// A row of at least one vector, each of whose inputs is contiguous or repeats one element.
NUMLET_INLINE void LOCAL(adjacent)(const int64_t N, NUMLET_REAL *out, const NUMLET_REAL *const given[],
                                   const int64_t step[]) {
  vreal repeated[NUMLET_MAX_INPUTS];
  const NUMLET_REAL *in[NUMLET_MAX_INPUTS] = {0};
  for (int n = 0; n < ELEMENTWISE_ARITY; n++) {
    if (!step[n]) repeated[n] = vreal_splat(*given[n]);
    in[n] = step[n] ? given[n] : (const NUMLET_REAL *)&repeated[n];
  }
  // The two ends overlap their neighbours. They are computed first, as the output may be an input.
  const vreal last = ELEMENTWISE_ADJACENT(N - REAL_LANES);
  int64_t k = 0;
  if (ELEMENTWISE_COST == 1 && N >= ELEMENTWISE_LONG) {
    // A store that straddles two cache lines costs double.
    k = (int64_t)(-(uintptr_t)out % VECTOR_BYTES / sizeof *out);
    const vreal first = ELEMENTWISE_ADJACENT(0), second = ELEMENTWISE_ADJACENT(k);
    vreal_store(out, 1, first);
    vreal_store(out + k, 1, second);
    for (k += REAL_LANES; k + 2 * REAL_LANES < N; k += 2 * REAL_LANES) {
      const vreal a = ELEMENTWISE_ADJACENT(k), b = ELEMENTWISE_ADJACENT(k + REAL_LANES);
      vreal_store(out + k, 1, a);
      vreal_store(out + k + REAL_LANES, 1, b);
    }
  }
  for (; k + REAL_LANES < N; k += REAL_LANES) vreal_store(out + k, 1, ELEMENTWISE_ADJACENT(k));
  vreal_store(out + N - REAL_LANES, 1, last);
}

NUMLET_INLINE void LOCAL(strided)(const int64_t N, NUMLET_REAL *out, const int64_t stride,
                                  const NUMLET_REAL *const in[], const int64_t step[]) {
  int64_t k = 0;
  for (; k + REAL_LANES <= N; k += REAL_LANES) {
    const vreal x = ELEMENTWISE_INPUT(0, k, step[0]), y = ELEMENTWISE_INPUT(1, k, step[1]),
                z = ELEMENTWISE_INPUT(2, k, step[2]);
    vreal_store(out + k * stride, stride, LOCAL(apply)(x, y, z));
  }
  if (k == N) return;
  // The spare lanes repeat the last element.
  NUMLET_REAL rest[NUMLET_MAX_INPUTS][REAL_LANES] = {{0}};
  for (int n = 0; n < ELEMENTWISE_ARITY; n++) {
    for (int lane = 0; lane < REAL_LANES; lane++) rest[n][lane] = in[n][(k + lane < N ? k + lane : N - 1) * step[n]];
  }
  const vreal results = LOCAL(apply)(vreal_load(rest[0], 1), vreal_load(rest[1], 1), vreal_load(rest[2], 1));
  for (int lane = 0; lane < REAL_LANES - 1 && k + lane < N; lane++) out[(k + lane) * stride] = results[lane];
}

static void LOCAL(block)(const numlet_block_t *given) {
  // A copy, which the stores cannot alias.
  const numlet_block_t b = *given;
  const int64_t step[] = {b.in[0].stride2, b.in[1].stride2, b.in[2].stride2};
  bool adjacent = b.out.stride2 == 1 && b.N >= REAL_LANES;
  for (int n = 0; n < ELEMENTWISE_ARITY; n++) adjacent &= step[n] == 0 || step[n] == 1;
  for (int64_t i = 0; i < b.M; i++) {
    NUMLET_REAL *out = (NUMLET_REAL *)b.out.data + i * b.out.stride1;
    const NUMLET_REAL *in[NUMLET_MAX_INPUTS] = {0};
    for (int n = 0; n < ELEMENTWISE_ARITY; n++) in[n] = (const NUMLET_REAL *)b.in[n].data + i * b.in[n].stride1;
    if (adjacent) {
      LOCAL(adjacent)(b.N, out, in, step);
    } else {
      LOCAL(strided)(b.N, out, b.out.stride2, in, step);
    }
  }
}

#ifdef __wasm__
// All that a module exports. JavaScript copies the operands, so it can give them in the one layout that needs the least
// code: a tile of each input, side by side, with room for a whole last vector. The results replace the first.
void NUMLET_JOIN(numlet_tile_, ELEMENTWISE_TYPED)(NUMLET_REAL *tiles, const int N) {
  const NUMLET_REAL *in[] = {tiles, tiles + ELEMENTWISE_TILE, tiles + 2 * ELEMENTWISE_TILE};
  const int step[] = {1, 1, 1};
  for (int k = 0; k < N; k += REAL_LANES) vreal_store(tiles + k, 1, ELEMENTWISE_ADJACENT(k));
}
#endif

#undef ELEMENTWISE_INPUT
#undef ELEMENTWISE_ADJACENT
#undef LOCAL
