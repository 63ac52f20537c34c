#include <stdlib.h>

#include "numlet/base/copy/cells.h"

// A tile of a transposed copy is read and written while it is in the cache.
#define TILE 4096
// It is so many bytes wide. A wider one reads more rows of the input than the cache keeps when a stride is a power
// of 2.
#define TILE_WIDTH 128
// Rows that both sides hold in order are cut only for the threads.
#define RUN 65536

// The block is cut into tiles of `height` by `width`, with `across` of them side by side.
typedef struct {
  int size;
  int64_t M, N, height, width, across;
  numlet_cells_t y, x;
} plan_t;

#define NUMLET_KERNEL "numlet/base/copy/kernel.h"
#include "numlet/base/native/each_backend.h"

static numlet_cells_t transposed(const numlet_cells_t x) { return (numlet_cells_t){x.data, x.stride2, x.stride1}; }

void numlet_copy_cells(const int size, const int64_t M, const int64_t N, const numlet_cells_t y,
                       const numlet_cells_t x) {
  if (M <= 0 || N <= 0) return;
  // The output is written in order.
  if (M > 1 && (N == 1 || llabs(y.stride1) < llabs(y.stride2))) {
    numlet_copy_cells(size, N, M, transposed(y), transposed(x));
    return;
  }
  const bool crosses = M > 1 && x.stride1 != 0 && llabs(x.stride1) < llabs(x.stride2);
  const int64_t width = least(N, crosses ? TILE / least(M, TILE * size / TILE_WIDTH) : RUN);
  const int64_t height = least(M, (TILE - 1) / width + 1);
  plan_t plan = {size, M, N, height, width, (N - 1) / width + 1, y, x};
  numlet_parallel(((M - 1) / height + 1) * plan.across, height * width, NUMLET_PICK(task), &plan);
}
