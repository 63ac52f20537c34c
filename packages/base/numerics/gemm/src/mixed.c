#include <stdlib.h>

#include "numlet/base/gemm.h"

// The sums that stay in the first-level cache.
#define STRIP 1024
// With few rows and a long K, the tasks share out K.
#define PIECES 16
#define LONG 4096

typedef struct {
  int64_t M, K;
  const float *A;
  int64_t stride1, stride2;
  const double *x;
  double *y;
} mixed_t;

#define NUMLET_FUSES
#define NUMLET_KERNEL "numlet/base/gemm/mixed.h"
#include "numlet/base/native/each_backend.h"

static void run_rows(void *context, const int part, const int64_t begin, const int64_t end) {
  (void)part;
  mixed_t p = *(const mixed_t *)context;
  p.M = end - begin;
  p.A += begin * p.stride1;
  p.y += begin;
  NUMLET_PICK(mixed)(&p);
}

static void run_pieces(void *context, const int part, const int64_t begin, const int64_t end) {
  (void)part;
  for (int64_t piece = begin; piece < end; piece++) {
    mixed_t p = *(const mixed_t *)context;
    const int64_t k = p.K * piece / PIECES;
    p.K = p.K * (piece + 1) / PIECES - k;
    p.A += k * p.stride2;
    p.x += k;
    p.y += piece * p.M;
    NUMLET_PICK(mixed)(&p);
  }
}

bool numlet_matrix_dsproduct(int64_t M, int64_t K, const float *A, int64_t strideA1, int64_t strideA2, const double *x,
                             double *y) {
  mixed_t p = {M, K, A, strideA1, strideA2, x, y};
  if (M <= 0) return true;
  if (K < LONG || M > LONG) {
    numlet_parallel(M, K, run_rows, &p);
    return true;
  }
  p.y = malloc((size_t)(PIECES * M) * sizeof *y);
  if (!p.y) return false;
  numlet_parallel(PIECES, M * (K / PIECES), run_pieces, &p);
  for (int64_t i = 0; i < M; i++) {
    y[i] = 0;
    for (int64_t piece = 0; piece < PIECES; piece++) y[i] += p.y[piece * M + i];
  }
  free(p.y);
  return true;
}
