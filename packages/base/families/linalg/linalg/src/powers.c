// What the common norms of many lanes need, in either precision.
#include <stdlib.h>

#include "numlet/base/linalg.h"

// The power that stands for infinity.
#define LARGEST 0
// The terms that are summed plainly, before their total is added with its error kept.
#define RUN 32
// The lanes whose sums stay in the first-level cache.
#define STRIP 512
// With few and long lanes, the tasks share out their length.
#define PIECES 16
#define LONG 4096

typedef struct {
  int power;
  bool single;
  ptrdiff_t M, N;
  const void *X;
  ptrdiff_t stride1, stride2;
  double *out;
} powers_t;

static inline const void *moved(const powers_t *p, const ptrdiff_t i, const ptrdiff_t j) {
  return (const char *)p->X + (i * p->stride1 + j * p->stride2) * (p->single ? 4 : 8);
}

#define NUMLET_FUSES
#define NUMLET_KERNEL "numlet/base/linalg/powers.h"
#include "numlet/base/native/each_backend.h"

static void run_lanes(void *context, const int part, const int64_t begin, const int64_t end) {
  (void)part;
  powers_t p = *(const powers_t *)context;
  p.M = (ptrdiff_t)(end - begin);
  p.X = moved(&p, (ptrdiff_t)begin, 0);
  p.out += begin;
  NUMLET_PICK(powers)(&p);
}

static void run_pieces(void *context, const int part, const int64_t begin, const int64_t end) {
  (void)part;
  for (int64_t piece = begin; piece < end; piece++) {
    powers_t p = *(const powers_t *)context;
    const ptrdiff_t j = (ptrdiff_t)(p.N * piece / PIECES);
    p.N = (ptrdiff_t)(p.N * (piece + 1) / PIECES) - j;
    p.X = moved(&p, 0, j);
    p.out += piece * p.M;
    NUMLET_PICK(powers)(&p);
  }
}

bool numlet_linalg_powers(int power, bool single, ptrdiff_t M, ptrdiff_t N, const void *X, ptrdiff_t strideX1,
                          ptrdiff_t strideX2, double *out) {
  powers_t p = {power, single, M, N, X, strideX1, strideX2, out};
  if (N < LONG || M > LONG) {
    numlet_parallel(M, N, run_lanes, &p);
    return true;
  }
  p.out = malloc((size_t)(PIECES * M) * sizeof *out);
  if (!p.out) return false;
  numlet_parallel(PIECES, (int64_t)M * (N / PIECES), run_pieces, &p);
  NUMLET_PICK(powers)(&(powers_t){power == LARGEST ? LARGEST : 1, false, M, PIECES, p.out, 1, M, out});
  free(p.out);
  return true;
}
