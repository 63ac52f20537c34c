// Kernels that pick elements by their positions or by a mask. The rules of copy.h hold for them too.
#ifndef NUMLET_BASE_SELECTION_H
#define NUMLET_BASE_SELECTION_H

#include "numlet/base/copy.h"

#ifdef __cplusplus
extern "C" {
#endif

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

#ifdef __cplusplus
}
#endif

#endif
