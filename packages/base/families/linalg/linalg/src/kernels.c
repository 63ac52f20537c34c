#include <float.h>
#include <math.h>
#include <stdlib.h>

#include "numlet/base/gemm.h"
#include "numlet/base/linalg.h"

// Keeps the WebAssembly small.
#define NOT_INLINED __attribute__((noinline))

// As in lib/reflector.ts.
#define NEGLIGIBLE_SQUARES 1e-290

// The rows that go through a batch of rotations together.
#define ROTATED_ROWS 16

// Each has a copy of a strip.
#ifdef __wasm__
#define ROTATION_PARTS 1
#else
#define ROTATION_PARTS 16
#endif

typedef struct {
  ptrdiff_t M;
  int unit;
  const double *L;
  ptrdiff_t strideL1, strideL2;
  double *B;
  ptrdiff_t strideB1, strideB2;
} substitution_t;

typedef struct {
  ptrdiff_t M, N, length;
  double *A;
  ptrdiff_t stride;
  const double *sweeps;
  ptrdiff_t rows;
  double *strips;
} rotation_t;

typedef struct {
  ptrdiff_t M, N;
  const double *X;
  ptrdiff_t strideX1, strideX2;
  double *Y;
  ptrdiff_t strideY;
  const double *rows;
  ptrdiff_t strideRows;
  const double *columns;
  ptrdiff_t strideColumns;
} copy_t;

typedef struct {
  ptrdiff_t M, count;
  double *A;
  ptrdiff_t stride;
  const double *pivots;
} exchange_t;

typedef struct {
  ptrdiff_t N;
  bool squared;
  double *poles, *z, *origins, *offsets;
  ptrdiff_t unit;
  double *out;
  ptrdiff_t stride;
} secular_t;

// As in lib/secular.ts. The gap is of numbers or of vectors.
#define PATIENCE 40
#define MOST_STEPS 800
#define GAP(squared, pole, origin) ((squared) ? ((pole) - (origin)) * ((pole) + (origin)) : (pole) - (origin))

static inline double model_root(const double c, const double own, const double facing, const double other,
                                const bool is_beyond) {
  const double a = c * other + own + facing, b = c * other - own + facing;
  const double radical = sqrt(b * b + 4 * own * facing) * (is_beyond ? 1 : -1);
  return a * radical < 0 ? 2 * own * other / (a - radical) : (a + radical) / (2 * c);
}

static inline ptrdiff_t least(const ptrdiff_t a, const ptrdiff_t b) { return a < b ? a : b; }

static inline void swap(double *x, const ptrdiff_t distance) {
  const double first = x[0];
  x[0] = x[distance];
  x[distance] = first;
}

// Copies M by N elements.
static inline void move(const ptrdiff_t M, const ptrdiff_t N, const double *from, const ptrdiff_t from1,
                        const ptrdiff_t from2, double *to, const ptrdiff_t to1, const ptrdiff_t to2) {
  for (ptrdiff_t i = 0; i < M; i++) {
    for (ptrdiff_t j = 0; j < N; j++) to[i * to1 + j * to2] = from[i * from1 + j * from2];
  }
}

#define NUMLET_FUSES
#define NUMLET_KERNEL "numlet/base/linalg/kernel.h"
#include "numlet/base/native/each_backend.h"

void numlet_linalg_product(ptrdiff_t M, ptrdiff_t N, ptrdiff_t K, double alpha, const double *A, ptrdiff_t strideA1,
                           ptrdiff_t strideA2, const double *B, ptrdiff_t strideB1, ptrdiff_t strideB2, double beta,
                           double *C, ptrdiff_t strideC1, ptrdiff_t strideC2) {
  numlet_matrix_dproduct(M, N, K, alpha, A, strideA1, strideA2, B, strideB1, strideB2, beta, C, strideC1, strideC2);
}

void numlet_linalg_eliminate(ptrdiff_t M, ptrdiff_t N, double *A, ptrdiff_t strideA, double *pivots) {
  NUMLET_PICK(eliminate)(M, N, A, strideA, pivots);
}

static void exchange(void *context, const int part, const int64_t begin, const int64_t end) {
  (void)part;
  const exchange_t job = *(const exchange_t *)context;
  // A few columns at a time share the reading of each pivot, and overlap their misses of the cache.
  for (ptrdiff_t first = (ptrdiff_t)begin; first < end; first += 4) {
    const ptrdiff_t last = least((ptrdiff_t)end, first + 4);
    for (ptrdiff_t i = 0; i < job.count; i++) {
      const double distance = job.pivots[i];
      // The pivots are a caller's data, and must not lead outside the matrix.
      if (!(distance > 0 && distance < (double)(job.M - i))) continue;
      for (ptrdiff_t j = first; j < last; j++) swap(job.A + i + j * job.stride, (ptrdiff_t)distance);
    }
  }
}

void numlet_linalg_exchange(ptrdiff_t M, ptrdiff_t N, ptrdiff_t count, double *A, ptrdiff_t strideA,
                            const double *pivots) {
  exchange_t job = {M, count, A, strideA, pivots};
  numlet_parallel(N, 4 * count, exchange, &job);
}

void numlet_linalg_substitute(ptrdiff_t M, ptrdiff_t N, int unit, const double *L, ptrdiff_t strideL1,
                              ptrdiff_t strideL2, double *B, ptrdiff_t strideB1, ptrdiff_t strideB2) {
  substitution_t job = {M, unit, L, strideL1, strideL2, B, strideB1, strideB2};
  numlet_parallel(N, M * M / 2, NUMLET_PICK(substitute), &job);
}

void numlet_linalg_reflect(ptrdiff_t M, ptrdiff_t N, ptrdiff_t count, double *A, ptrdiff_t strideA, double *taus) {
  NUMLET_PICK(reflect)(M, N, count, A, strideA, taus);
}

void numlet_linalg_symmetric(ptrdiff_t N, double *A, ptrdiff_t strideA, double *vectors, ptrdiff_t strideVectors) {
  NUMLET_PICK(symmetric)(N, A, strideA, vectors, strideVectors);
}

void numlet_linalg_bidiagonal(ptrdiff_t M, ptrdiff_t N, double tau, double *A, ptrdiff_t strideA, double *vectors,
                              ptrdiff_t strideVectors, const double *v) {
  NUMLET_PICK(bidiagonal)(M, N, tau, A, strideA, vectors, strideVectors, v);
}

bool numlet_linalg_rotate(ptrdiff_t M, ptrdiff_t N, ptrdiff_t length, double *A, ptrdiff_t strideA,
                          const double *sweeps) {
  const ptrdiff_t rows = (M / ROTATION_PARTS / ROTATED_ROWS + 1) * ROTATED_ROWS, items = (M + rows - 1) / rows;
  char *memory = malloc((size_t)(items * N * ROTATED_ROWS) * sizeof *A + 64);
  if (!memory) return false;
  rotation_t job = {M, N, length, A, strideA, sweeps, rows, (double *)(memory + (-(uintptr_t)memory & 63))};
  numlet_parallel(items, (int64_t)rows * length / 2, NUMLET_PICK(rotate), &job);
  free(memory);
  return true;
}

void numlet_linalg_residual(ptrdiff_t M, ptrdiff_t N, const double *A, ptrdiff_t strideA, const double *x,
                            ptrdiff_t strideX, double *r, ptrdiff_t strideR, double *g, ptrdiff_t strideG) {
  NUMLET_PICK(residual)(M, N, A, strideA, x, strideX, r, strideR, g, strideG);
}

void numlet_linalg_copy(ptrdiff_t M, ptrdiff_t N, const double *X, ptrdiff_t strideX1, ptrdiff_t strideX2, double *Y,
                        ptrdiff_t strideY, const double *rows, ptrdiff_t strideRows, const double *columns,
                        ptrdiff_t strideColumns) {
  copy_t job = {M, N, X, strideX1, strideX2, Y, strideY, rows, strideRows, columns, strideColumns};
  // Parts of a few columns each would all read every cache line of a matrix that lies by rows.
  if (strideX1 == 1) {
    numlet_parallel(N, M, NUMLET_PICK(copy_columns), &job);
  } else {
    numlet_parallel(M, N, NUMLET_PICK(copy_rows), &job);
  }
}

void numlet_linalg_magnitudes(ptrdiff_t M, ptrdiff_t N, const double *X, ptrdiff_t strideX1, ptrdiff_t strideX2,
                              const double *weights, ptrdiff_t strideWeights, double *sums) {
  NUMLET_PICK(magnitudes)(M, N, X, strideX1, strideX2, weights, strideWeights, sums);
}

void numlet_linalg_roots(ptrdiff_t N, bool squared, double *equation, ptrdiff_t stride) {
  secular_t job = {N, squared, equation, equation + stride, equation + 2 * stride, equation + 3 * stride, -1, NULL, 0};
  numlet_parallel(N, 16 * (int64_t)N, NUMLET_PICK(roots), &job);
  numlet_parallel(N, 4 * (int64_t)N, NUMLET_PICK(weights), &job);
}

void numlet_linalg_directions(ptrdiff_t M, ptrdiff_t N, bool squared, ptrdiff_t unit, double *terms,
                              ptrdiff_t strideTerms, double *roots, ptrdiff_t strideRoots, double *out,
                              ptrdiff_t strideOut) {
  secular_t job = {M, squared, terms, terms + strideTerms, roots, roots + strideRoots, unit, out, strideOut};
  numlet_parallel(N, 4 * (int64_t)M, NUMLET_PICK(directions), &job);
}
