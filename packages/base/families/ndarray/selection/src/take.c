#include "numlet/base/copy/cells.h"
#include "numlet/base/selection.h"
#include "numlet/base/traverse.h"

// So many positions are worked out at once, and stay in the first-level cache until they are used.
#define BATCH 1024

typedef struct {
  int size;
  int64_t N;
  numlet_cells_t y, x;
  numlet_indices_t indices;
} plan_t;

// The position that index number i stands for, or -1 if it does not fit.
CELLS_INLINE int64_t position_at(const char *indices, const bool wide, const int64_t i, const int64_t length) {
  int64_t index;
  if (wide) {
    const double given = ((const double *)indices)[i];
    if (!(given > -0x1p31 && given < 0x1p31) || given != (double)(int64_t)given) return -1;
    index = (int64_t)given;
  } else {
    index = ((const int32_t *)indices)[i];
  }
  if (index < 0) index += length;
  return (uint64_t)index < (uint64_t)length ? index : -1;
}

#define NUMLET_KERNEL "numlet/base/selection/take_kernel.h"
#include "numlet/base/native/each_backend.h"

bool numlet_indices_fit(const int64_t N, const void *indices, const bool wide, const int64_t length) {
  return NUMLET_PICK(all_fit)(N, indices, wide, length);
}

void numlet_take_cells(const int size, const int64_t M, const int64_t N, const numlet_cells_t y, const numlet_cells_t x,
                       const numlet_indices_t indices) {
  plan_t plan = {size, N, y, x, indices};
  if (M <= 0 || N <= 0) return;
  if (indices.cells.stride2 == 0) {
    numlet_parallel(M, N, NUMLET_PICK(rows_task), &plan);
  } else {
    numlet_parallel(M * N, 1, NUMLET_PICK(runs_task), &plan);
  }
}
