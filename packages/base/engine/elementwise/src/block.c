#include "numlet/base/elementwise/block.h"

#include "numlet/base/traverse.h"

// The cache lines of a tile last from one of its rows to the next.
#define TILE_ROWS 64
#define TILE_COLUMNS 128

typedef struct {
  const numlet_block_t *whole;
  numlet_block_loop_t loop;
} job_t;

static void move(numlet_operand_t *x, const int64_t i, const int64_t j) {
  if (x->data) x->data = (char *)x->data + (i * x->stride1 + j * x->stride2) * x->size;
}

// M rows and N columns from element (i, j).
static void run_block(const job_t *job, const int64_t i, const int64_t j, const int64_t M, const int64_t N) {
  numlet_block_t block = *job->whole;
  block.M = M;
  block.N = N;
  move(&block.out, i, j);
  for (int k = 0; k < NUMLET_MAX_INPUTS; k++) move(&block.in[k], i, j);
  job->loop(&block);
}

// A part is a range of elements, counted row by row: the end of a row, whole rows, and the start of another.
static void run_elements(void *context, const int part, int64_t begin, const int64_t end) {
  (void)part;
  const job_t *job = context;
  const int64_t N = job->whole->N;
  while (begin < end) {
    const numlet_run_t run = numlet_first_run(N, begin, end);
    const int64_t rows = run.n == N ? run.left / N : 1;
    run_block(job, run.i, run.j, rows, run.n);
    begin += rows * run.n;
  }
}

// A part is a range of rows.
static void run_tiles(void *context, const int part, const int64_t begin, const int64_t end) {
  (void)part;
  const job_t *job = context;
  const int64_t N = job->whole->N;
  for (int64_t i = begin; i < end; i += TILE_ROWS) {
    for (int64_t j = 0; j < N; j += TILE_COLUMNS) {
      run_block(job, i, j, end - i < TILE_ROWS ? end - i : TILE_ROWS, N - j < TILE_COLUMNS ? N - j : TILE_COLUMNS);
    }
  }
}

static int64_t magnitude(const int64_t stride) { return stride < 0 ? -stride : stride; }

void numlet_elementwise(const numlet_block_t *whole, const int64_t cost, const numlet_block_loop_t loop) {
  if (whole->M <= 0 || whole->N <= 0) return;
  bool lies_across = false;
  for (int k = 0; k < NUMLET_MAX_INPUTS && whole->M > 1; k++) {
    lies_across |= whole->in[k].stride1 != 0 && magnitude(whole->in[k].stride1) < magnitude(whole->in[k].stride2);
  }
  job_t job = {whole, loop};
  if (lies_across) {
    numlet_parallel(whole->M, whole->N * cost, run_tiles, &job);
  } else {
    numlet_parallel(whole->M * whole->N, cost, run_elements, &job);
  }
}
