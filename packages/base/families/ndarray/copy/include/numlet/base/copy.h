// Kernels that move elements. `size` is that of an element in bytes: 1, 4, 8 or 16.
// An output must not overlap an input, nor have an element twice.
#ifndef NUMLET_BASE_COPY_H
#define NUMLET_BASE_COPY_H

#include "numlet/base/native.h"

#ifdef __cplusplus
extern "C" {
#endif

// Element (i, j) lies i * stride1 + j * stride2 elements from `data`.
typedef struct {
  char *data;
  int64_t stride1, stride2;
} numlet_cells_t;

// y(i, j) = x(i, j).
void numlet_copy_cells(int size, int64_t M, int64_t N, numlet_cells_t y, numlet_cells_t x);

// y(i, j) = columns[j][i], for M rows that lie `stride` apart and 0 < N <= 4 adjacent columns.
void numlet_interleave_cells(int size, int64_t M, int N, void *y, int64_t stride, const char *const columns[]);

#ifdef __cplusplus
}
#endif

#endif
