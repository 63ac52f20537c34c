// Defines REDUCE_NAME(const numlet_rows_t *), which walks a matrix in memory order and splits it between threads.
// The including file first defines real_t, the state_t of a piece of a row, REDUCE_KERNEL (see kernel.h), and
//   void merge(const numlet_rows_t *, state_t *into, state_t next)
//   double finish(const numlet_rows_t *, state_t, const real_t *row)
//   double of_empty(const numlet_rows_t *)
#include <stdlib.h>

#include "numlet/base/reduce.h"

// A family may define all four of these first.
#ifndef STRIP
// Rows that lie side by side are taken in strips, whose states stay in the first-level cache.
#define STRIP 512
// A state is loaded and stored once for this many elements.
#define DEPTH 8
// From this many elements a matrix is unlikely to lie in a core's own cache.
#define UNCACHED (1 << 18)
// The most states that threads may leave to be merged.
#define MAX_PIECES 2048
#endif

// The matrix is cut into `strips` of `width` rows, and each of those into `chunks` of `length` columns.
typedef struct {
  const numlet_rows_t *rows;
  bool across;
  int64_t width, strips, length, chunks;
  state_t *pieces;
} plan_t;

static inline int64_t least(const int64_t a, const int64_t b) { return a < b ? a : b; }

// The quotient of two positive numbers, rounded up.
static inline int64_t divide_up(const int64_t a, const int64_t b) { return (a - 1) / b + 1; }

static inline void store(const numlet_rows_t *rows, const int64_t i, const double result) {
  if (rows->target == NUMLET_TO_FLOAT32) {
    ((float *)rows->out)[i * rows->strideOut] = (float)result;
  } else {
    ((double *)rows->out)[i * rows->strideOut] = result;
  }
}

static inline __attribute__((always_inline)) void deliver(const numlet_rows_t *rows, const int64_t i,
                                                          const state_t state) {
  if (rows->target == NUMLET_TO_STATE) {
    merge(rows, (state_t *)rows->out + i * rows->strideOut, state);
  } else {
    store(rows, i, finish(rows, state, (const real_t *)rows->x + i * rows->stride1));
  }
}

#define NUMLET_KERNEL "numlet/base/reduce/kernel.h"
#include "numlet/base/native/each_backend.h"

// Not inlined, so that a small call does not pay for this stack frame.
static __attribute__((noinline)) void run_chunks(plan_t plan) {
  const int64_t M = plan.rows->M, N = plan.rows->N;
  state_t pieces[MAX_PIECES];
  plan.pieces = pieces;
  plan.length = 64 * divide_up(divide_up(N, plan.chunks), 64);
  plan.chunks = divide_up(N, plan.length);
  numlet_parallel(plan.strips * plan.chunks, plan.width * plan.length, NUMLET_PICK(chunks_task), &plan);
  for (int64_t i = 0; i < M; i++) {
    for (int64_t chunk = 1; chunk < plan.chunks; chunk++) merge(plan.rows, &pieces[i], pieces[chunk * M + i]);
    deliver(plan.rows, i, pieces[i]);
  }
}

void REDUCE_NAME(const numlet_rows_t *rows) {
  const int64_t M = rows->M, N = rows->N;
  if (M <= 0 || N <= 0) {
    for (int64_t i = 0; i < M && rows->target != NUMLET_TO_STATE; i++) store(rows, i, of_empty(rows));
    return;
  }
  plan_t plan = {rows, M > 1 && (llabs(rows->stride1) < llabs(rows->stride2) || N < 24), 1, M, N, 1, NULL};
  if (plan.across) {
    // Strips of like width, and an even number of them, share out well.
    const int64_t even_count = 2 * divide_up(M, 2 * STRIP);
    const int64_t whole_vectors = 16 * divide_up(divide_up(M, even_count), 16);
    plan.width = M <= STRIP ? M : whole_vectors;
    plan.strips = divide_up(M, plan.width);
  }
  // Where there are too few strips for the threads, the rows are cut too. The cuts depend on the shape alone.
  if (plan.strips < NUMLET_MAX_PARTS && N >= 256) {
    plan.chunks = least(least(NUMLET_MAX_PARTS / plan.strips, MAX_PIECES / M), N / (65536 / plan.width));
  }
  if (plan.chunks > 1) {
    run_chunks(plan);
  } else {
    numlet_parallel(plan.strips, plan.width * N, NUMLET_PICK(strips_task), &plan);
  }
}
