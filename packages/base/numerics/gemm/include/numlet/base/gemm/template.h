// Defines GEMM_NAME for floats of NUMLET_BITS: it cuts a product into tasks, and picks the kernel for their shape.
#include <stdlib.h>

#include "numlet/base/gemm.h"
#include "numlet/base/traverse/real.h"

// The most of K between two passes over C. A tile's rows of A then fit the first-level cache, beside a stream of B.
#define DEPTH 256
// Not a multiple of the cache's way, at which the rows would evict each other.
#define PACKED_ROW (DEPTH + 16)
// The columns of a block that needs no memory but the stack.
#define NARROW 16
#define STRIP 1024

// The columns and the rows of a task. DEPTH rows of its columns of B must stay in the second-level cache,
// which is larger in CPUs with AVX-512.
#define BLOCK_COLUMNS (NUMLET_BITS == 64 ? 192 : numlet_isa() == NUMLET_AVX512 ? 576 : 384)
#define BLOCK_ROWS 1024
// Below this a task spends too much of its time on copying B.
#define FEW_ROWS 96
// The products that are worth as much as one element of a sum.
#define PRODUCTS_PER_ELEMENT 8

typedef struct {
  real_t *data;
  int64_t stride1, stride2;
} matrix_t;

typedef struct {
  int64_t M, N, K;
  real_t alpha, beta;
  matrix_t a, b, c;
  // Row i of C is wanted from column i + diagonal on. What lies before that may or may not be written.
  int64_t diagonal;
} product_t;

// The diagonal of a product that is wanted whole.
#define NO_DIAGONAL (INT64_MIN / 2)

static inline int64_t least(const int64_t a, const int64_t b) { return a < b ? a : b; }
static inline int64_t divide_up(const int64_t n, const int64_t by) { return (n + by - 1) / by; }
static inline int64_t round_up(const int64_t n, const int64_t unit) { return divide_up(n, unit) * unit; }

static inline matrix_t moved(const matrix_t m, const int64_t i, const int64_t j) {
  return (matrix_t){m.data + (i * m.stride1 + j * m.stride2), m.stride1, m.stride2};
}

static inline matrix_t transposed(const matrix_t m) { return (matrix_t){m.data, m.stride2, m.stride1}; }

#define NUMLET_WITH_AVX512
#define NUMLET_FUSES
#define NUMLET_KERNEL "numlet/base/gemm/kernel.h"
#include "numlet/base/native/each_backend.h"

// C in tasks of `rows` by `columns`, with `across` of them in each row of tasks.
typedef struct {
  product_t whole;
  void (*kernel)(const product_t *);
  int64_t rows, columns, across;
} grid_t;

static void run_tasks(void *context, const int part, const int64_t begin, const int64_t end) {
  (void)part;
  const grid_t *grid = context;
  for (int64_t task = begin; task < end; task++) {
    const int64_t i = task / grid->across * grid->rows, j = task % grid->across * grid->columns;
    product_t p = grid->whole;
    p.M = least(grid->rows, p.M - i);
    p.N = least(grid->columns, p.N - j);
    p.a = moved(p.a, i, 0);
    p.b = moved(p.b, 0, j);
    p.c = moved(p.c, i, j);
    p.diagonal += i - j;
    if (p.diagonal < p.N) grid->kernel(&p);
  }
}

// The rows of a task, for a kernel that is bound by memory.
static int64_t thin_rows(const product_t *p, const int64_t fewest) {
  const int64_t rows = divide_up(65536, p->N * p->K);
  return round_up(divide_up(p->M, divide_up(p->M, rows > fewest ? rows : fewest)), 16);
}

static void run_grid(const product_t *p) {
  grid_t grid = {*p, NUMLET_PICK(block), p->M, p->N, 1};
  if (p->N == 1 && p->a.stride1 == 1 && p->M >= 8) {
    grid.kernel = NUMLET_PICK(columns);
    grid.rows = thin_rows(p, STRIP / 2);
  } else if (p->N == 1 || (p->K == 1 && p->c.stride2 == 1)) {
    grid.kernel = p->N == 1 ? NUMLET_PICK(dots) : NUMLET_PICK(outer);
    grid.rows = thin_rows(p, 16);
  } else {
    grid.columns = round_up(divide_up(p->N, divide_up(p->N, BLOCK_COLUMNS)), NARROW);
    grid.across = divide_up(p->N, grid.columns);
    // Enough tasks to share out, and an even number.
    int64_t down = divide_up(p->M, BLOCK_ROWS);
    while (down * grid.across < NUMLET_MAX_PARTS && p->M / (down + 1) >= 5 * FEW_ROWS) down++;
    while ((down * grid.across < 4 || down * grid.across % 2) && p->M / (down + 1) >= FEW_ROWS) down++;
    // Whole tiles.
    grid.rows = round_up(divide_up(p->M, down), numlet_isa() == NUMLET_AVX2 ? 6 : 8);
  }
  const int64_t touched = grid.rows * (grid.columns + p->K), products = grid.rows * grid.columns * p->K;
  numlet_parallel(divide_up(p->M, grid.rows) * grid.across, touched + products / PRODUCTS_PER_ELEMENT, run_tasks,
                  &grid);
}

// A small C with a long K has one task. So K is cut into PIECES, each with a C of its own, and those are added in
// order.
#define PIECES 16

typedef struct {
  const product_t *whole;
  real_t *partials;
  int64_t length;
} pieces_t;

static void run_pieces(void *context, const int part, const int64_t begin, const int64_t end) {
  (void)part;
  const pieces_t *job = context;
  for (int64_t piece = begin; piece < end; piece++) {
    product_t p = *job->whole;
    const int64_t k = piece * job->length;
    p.K = least(job->length, p.K - k);
    p.a = moved(p.a, 0, k);
    p.b = moved(p.b, k, 0);
    p.c = (matrix_t){job->partials + piece * p.M * p.N, p.N, 1};
    p.beta = 0;
    run_grid(&p);
  }
}

static bool run_long(const product_t *p) {
  const size_t bytes = (size_t)(PIECES * p->M * p->N) * sizeof(real_t);
  pieces_t job = {p, malloc(bytes), divide_up(p->K, PIECES)};
  if (!job.partials) return false;
  if (p->diagonal != NO_DIAGONAL) memset(job.partials, 0, bytes);
  numlet_parallel(PIECES, job.length * (p->M + p->N + p->M * p->N / PRODUCTS_PER_ELEMENT), run_pieces, &job);
  for (int64_t piece = 1; piece < PIECES; piece++) {
    for (int64_t k = 0; k < p->M * p->N; k++) job.partials[k] += job.partials[piece * p->M * p->N + k];
  }
  for (int64_t i = 0; i < p->M; i++)
    blend_baseline(p->N, job.partials + i * p->N, p->beta, moved(p->c, i, 0).data, p->c.stride2);
  free(job.partials);
  return true;
}

static void scale(const product_t *p) {
  for (int64_t i = 0; i < p->M && p->beta != 1; i++) {
    for (int64_t j = 0; j < p->N; j++) {
      real_t *c = moved(p->c, i, j).data;
      *c = p->beta == 0 ? 0 : p->beta * *c;
    }
  }
}

static void multiply(const product_t *p) {
  if (p->K <= 0 || p->alpha == 0) {
    scale(p);
  } else if (!(p->K >= PIECES * DEPTH && p->M < 2 * FEW_ROWS && p->N <= BLOCK_COLUMNS && run_long(p))) {
    run_grid(p);
  }
}

void GEMM_NAME(int64_t M, int64_t N, int64_t K, double alpha, const real_t *A, int64_t strideA1, int64_t strideA2,
               const real_t *B, int64_t strideB1, int64_t strideB2, double beta, real_t *C, int64_t strideC1,
               int64_t strideC2) {
  if (M <= 0 || N <= 0) return;
  const matrix_t a = {(real_t *)A, strideA1, strideA2}, b = {(real_t *)B, strideB1, strideB2},
                 c = {C, strideC1, strideC2};
  product_t p = {M, N, K, (real_t)alpha, (real_t)beta, a, b, c, NO_DIAGONAL};
  // The kernels take a single column, and otherwise put their vectors along the rows of C.
  if (N > 1 && (M == 1 || llabs(strideC1) < llabs(strideC2))) {
    p = (product_t){N, M, K, p.alpha, p.beta, transposed(b), transposed(a), transposed(c), NO_DIAGONAL};
  }
  multiply(&p);
}
