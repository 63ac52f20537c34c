// The loop of a function of floats, for each precision and back end. No guard: step.h includes this for each function.
// It is plainer than that of base/elementwise, which takes twice as long to compile: memory limits these anyway.
#define LOCAL(name) NUMLET_JOIN(STEP_NAME, TYPED(name))

// The inputs beyond the function's arity are never read.
#define STEP_INPUT(n, k, stride) vreal_load(in[n] + (k)*step[n], stride)
#define STEP_AT(k, stride) STEP_VECTOR(STEP_INPUT(0, k, stride), STEP_INPUT(1, k, stride), STEP_INPUT(2, k, stride))

// Elements k up to `end` of a row, with any strides, one at a time: a zero stride puts it in all lanes.
static __attribute__((noinline)) void LOCAL(_strided)(int64_t k, const int64_t end, NUMLET_REAL *out,
                                                      const int64_t stride, const NUMLET_REAL *const in[],
                                                      const int64_t step[]) {
  for (; k < end; k++) {
    NUMLET_OPAQUE(k);
    out[k * stride] = STEP_AT(k, 0)[0];
  }
}

static void LOCAL(_block)(const numlet_block_t *b) {
  const int64_t N = b->N, step[] = {b->in[0].stride2, b->in[1].stride2, b->in[2].stride2};
  const bool adjacent = b->out.stride2 == 1 && (uint64_t)(step[0] | step[1] | step[2]) <= 1;
  for (int64_t i = 0; i < b->M; i++) {
    NUMLET_REAL *out = (NUMLET_REAL *)b->out.data + i * b->out.stride1;
    const NUMLET_REAL *row[NUMLET_MAX_INPUTS] = {0}, *in[NUMLET_MAX_INPUTS] = {0};
    vreal repeated[STEP_ARITY];
    for (int n = 0; n < STEP_ARITY; n++) {
      row[n] = (const NUMLET_REAL *)b->in[n].data + i * b->in[n].stride1;
      repeated[n] = vreal_splat(*row[n]);
      in[n] = step[n] ? row[n] : (const NUMLET_REAL *)&repeated[n];
    }
    int64_t k = 0;
    if (adjacent) {
      if (N >= ELEMENTWISE_LONG) {
        // A store that straddles two cache lines costs double.
        k = (int64_t)(-(uintptr_t)out % VECTOR_BYTES / sizeof *out);
        LOCAL(_strided)(0, k, out, 1, row, step);
      }
#pragma GCC unroll 2
      for (; k + REAL_LANES <= N; k += REAL_LANES) vreal_store(out + k, 1, STEP_AT(k, 1));
    }
    if (k < N) LOCAL(_strided)(k, N, out, b->out.stride2, row, step);
  }
}

#undef STEP_AT
#undef STEP_INPUT
#undef LOCAL
