// The memory of one call, its operands, and its way out on a failure.
#ifndef NUMLET_BASE_LINALG_DRIVERS_WORKSPACE_H
#define NUMLET_BASE_LINALG_DRIVERS_WORKSPACE_H

#include "numlet/base/linalg_drivers/matrix.h"
#include "numlet/base/status.h"

typedef struct numlet_drivers_workspace workspace_t;

// Runs a body with a new workspace, and frees that however the body ends.
numlet_status_t numlet_drivers_run(void (*body)(workspace_t *ws, const void *call), const void *call);

// Ends the body.
_Noreturn void numlet_drivers_fail(workspace_t *ws, numlet_status_t status);

// A new matrix with contiguous columns, which holds anything.
matrix_t numlet_drivers_take(workspace_t *ws, ptrdiff_t rows, ptrdiff_t columns);

// A release frees what was taken since its mark.
const void *numlet_drivers_mark(const workspace_t *ws);
void numlet_drivers_release(workspace_t *ws, const void *mark);

// Describes a caller's matrix. False if an argument is out of range, or if it has elements and no array.
bool numlet_drivers_operand(matrix_t *matrix, numlet_order_t order, int64_t rows, int64_t columns, const double *data,
                            int64_t leading);

// Fails with this status unless every element is finite.
void numlet_drivers_check_finite(workspace_t *ws, matrix_t a, numlet_status_t status);

static inline matrix_t take(workspace_t *ws, const ptrdiff_t rows, const ptrdiff_t columns) {
  return numlet_drivers_take(ws, rows, columns);
}

static inline matrix_t load_scaled(workspace_t *ws, const matrix_t x, const matrix_t down, const matrix_t across) {
  return copy_scaled(x, take(ws, x.rows, x.columns), down, across);
}

static inline matrix_t load(workspace_t *ws, const matrix_t x) { return load_scaled(ws, x, ONES, ONES); }

// For each row, the sum of its magnitudes, each times the weight of its column.
static inline matrix_t row_sums(workspace_t *ws, const matrix_t x, const matrix_t weights) {
  const matrix_t sums = take(ws, x.rows, 1);
  numlet_linalg_magnitudes(x.rows, x.columns, x.data, x.stride1, x.stride2, weights.data, weights.stride1, sums.data);
  return sums;
}

static inline matrix_t column_sums(workspace_t *ws, const matrix_t x) { return row_sums(ws, transposed(x), ONES); }

#endif
