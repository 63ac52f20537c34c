// Kernels that move, pick and count elements. `size` is that of an element in bytes: 1, 4, 8 or 16.
// An output must not overlap an input, nor have an element twice.
#ifndef NUMLET_BASE_SELECTION_H
#define NUMLET_BASE_SELECTION_H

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
void numlet_weave_cells(int size, int64_t M, int N, void *y, int64_t stride, const char *const columns[]);

// Positions in a dimension of 0 < length < 2^31 elements, which lie `step` apart. A negative one counts from the end.
typedef struct {
  numlet_cells_t cells;
  // Whether they are doubles, rather than int32_t.
  bool wide;
  int64_t length, step;
} numlet_indices_t;

// Whether each of N adjacent indices is an integer from -length up to, but not including, `length`.
bool numlet_indices_fit(int64_t N, const void *indices, bool wide, int64_t length);

// y(i, j) is the element that lies index(i, j) steps from x(i, j). An index that does not fit is read as 0.
void numlet_take_cells(int size, int64_t M, int64_t N, numlet_cells_t y, numlet_cells_t x, numlet_indices_t indices);

// How many of N bytes are not zero.
int64_t numlet_count_mask(int64_t N, const uint8_t *mask);

// Writes side by side the first K elements of x whose bytes of the mask are not zero. Where x is NULL it writes their
// positions, as int32_t, for which `size` must be 4 and N at most 2^31.
void numlet_compress_cells(int size, int64_t N, const uint8_t *mask, int64_t K, void *y, const void *x, int64_t stride);

// Continues a search of M rows for the first greatest element, or the first NaN, over 0 < N < 2^31 more columns.
typedef struct {
  // Seeks the least element, as the greatest of their negatives.
  bool negate;
  int64_t M, N;
  const void *x;
  int64_t stride1, stride2;
  // The position of the first of these columns.
  double start;
  // For each row the winner so far, at first -infinity, and its position, at first 0.
  double *values, *positions;
} numlet_contest_t;

void numlet_dcontest(const numlet_contest_t *contest);
void numlet_scontest(const numlet_contest_t *contest);

#ifdef __cplusplus
}
#endif

#endif
