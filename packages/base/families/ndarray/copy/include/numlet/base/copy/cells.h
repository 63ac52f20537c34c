// What the kernels that move elements share. They are inlined where `size` is a constant, so each move is one load.
#ifndef NUMLET_BASE_COPY_CELLS_H
#define NUMLET_BASE_COPY_CELLS_H

#include <string.h>

#include "numlet/base/copy.h"

#define CELLS_INLINE static inline __attribute__((always_inline, unused))

// Calls `function(size, ...)` with its size as a constant.
#define BY_SIZE(function, size, ...)        \
  ((size) == 8   ? function(8, __VA_ARGS__) \
   : (size) == 4 ? function(4, __VA_ARGS__) \
   : (size) == 1 ? function(1, __VA_ARGS__) \
                 : function(16, __VA_ARGS__))

CELLS_INLINE int64_t least(const int64_t a, const int64_t b) { return a < b ? a : b; }

CELLS_INLINE char *cell_at(const int size, const numlet_cells_t x, const int64_t i, const int64_t j) {
  return x.data + (i * x.stride1 + j * x.stride2) * size;
}

CELLS_INLINE void move_run(const int size, const int64_t n, char *y, const int64_t strideY, const char *x,
                           const int64_t strideX) {
  const int64_t bytes = n * size;
  if (strideY != 1 || strideX != 1 || bytes < 16) {
#pragma GCC unroll 4
    for (int64_t j = 0; j < n; j++) memcpy(y + j * strideY * size, x + j * strideX * size, (size_t)size);
  } else if (bytes <= 256) {
    // A call would cost more than these moves. The last ends at the last byte.
    for (int64_t at = 0; at < bytes; at += 16) memcpy(y + least(at, bytes - 16), x + least(at, bytes - 16), 16);
  } else {
    memcpy(y, x, (size_t)bytes);
  }
}

#endif
