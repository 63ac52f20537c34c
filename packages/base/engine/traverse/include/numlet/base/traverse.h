// Splits the elements of a block between threads, whatever its proportions.
#ifndef NUMLET_BASE_TRAVERSE_H
#define NUMLET_BASE_TRAVERSE_H

#include "numlet/base/native.h"

// The elements (i, j) to (i, j + n - 1) of a block.
typedef struct {
  int64_t i, j, n;
  // The block's width, and how many elements of the part are left, these included.
  int64_t N, left;
} numlet_run_t;

// The first run among the elements `begin` up to `end` of a block N > 0 wide, counted row by row. In a task of
// numlet_parallel(M * N, 1, ...):  for (numlet_run_t r = numlet_first_run(N, begin, end); r.n; numlet_next_run(&r))
static inline numlet_run_t numlet_first_run(const int64_t N, const int64_t begin, const int64_t end) {
  const int64_t j = begin % N, left = end - begin;
  const numlet_run_t run = {begin / N, j, left < N - j ? left : N - j, N, left};
  return run;
}

static inline void numlet_next_run(numlet_run_t *run) {
  run->left -= run->n;
  run->i++;
  run->j = 0;
  run->n = run->left < run->N ? run->left : run->N;
}

#endif
