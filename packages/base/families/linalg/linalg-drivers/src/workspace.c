#include "numlet/base/linalg_drivers/workspace.h"

#include <setjmp.h>
#include <stdlib.h>

#define CACHE_LINE 64

// The elements of a matrix follow it.
typedef struct header {
  struct header *below;
} header_t;

struct numlet_drivers_workspace {
  header_t *top;
  numlet_status_t status;
  jmp_buf exit;
};

// Not inlined, as a jump may lose the changes to this function's own variables, and the workspace must not be one.
static __attribute__((noinline)) void attempt(workspace_t *ws, void (*body)(workspace_t *, const void *),
                                              const void *call) {
  if (setjmp(ws->exit) == 0) body(ws, call);
}

numlet_status_t numlet_drivers_run(void (*body)(workspace_t *, const void *), const void *call) {
  workspace_t ws = {.top = NULL, .status = NUMLET_OK};
  attempt(&ws, body, call);
  numlet_drivers_release(&ws, NULL);
  return ws.status;
}

_Noreturn void numlet_drivers_fail(workspace_t *ws, numlet_status_t status) {
  ws->status = status;
  longjmp(ws->exit, 1);
}

matrix_t numlet_drivers_take(workspace_t *ws, ptrdiff_t rows, ptrdiff_t columns) {
  // Columns at a multiple of 512 bytes would evict each other from the cache.
  const ptrdiff_t stride = rows > 0 && rows % 64 == 0 ? rows + 8 : rows;
  ptrdiff_t length;
  const bool fits = !__builtin_mul_overflow(stride, columns, &length) && length < PTRDIFF_MAX / 8;
  header_t *header = fits ? malloc(sizeof *header + CACHE_LINE + (size_t)length * sizeof(double)) : NULL;
  if (!header) numlet_drivers_fail(ws, NUMLET_NO_MEMORY);
  header->below = ws->top;
  ws->top = header;
  char *start = (char *)(header + 1);
  return (matrix_t){(double *)(start + -(uintptr_t)start % CACHE_LINE), rows, columns, 1, stride};
}

const void *numlet_drivers_mark(const workspace_t *ws) { return ws->top; }

void numlet_drivers_release(workspace_t *ws, const void *mark) {
  while (ws->top != mark) {
    header_t *header = ws->top;
    ws->top = header->below;
    free(header);
  }
}

bool numlet_drivers_operand(matrix_t *matrix, numlet_order_t order, int64_t rows, int64_t columns, const double *data,
                            int64_t leading) {
  // An empty matrix needs no array, but must not pass for UNWANTED.
  static double nothing;
  const bool by_rows = order == NUMLET_ROW_MAJOR;
  if (!by_rows && order != NUMLET_COLUMN_MAJOR) return false;
  if (rows < 0 || columns < 0 || rows > INT32_MAX || columns > INT32_MAX) return false;
  if (rows == 0 || columns == 0) {
    *matrix = (matrix_t){&nothing, rows, columns, 0, 0};
    return true;
  }
  *matrix = (matrix_t){(double *)data, rows, columns, by_rows ? leading : 1, by_rows ? 1 : leading};
  return data && leading >= (by_rows ? columns : rows);
}

void numlet_drivers_check_finite(workspace_t *ws, matrix_t a, numlet_status_t status) {
  if (a.stride1 > a.stride2) a = transposed(a);
  for (ptrdiff_t j = 0; j < a.columns; j++) {
    for (ptrdiff_t i = 0; i < a.rows; i++) {
      if (!isfinite(AT(a, i, j))) numlet_drivers_fail(ws, status);
    }
  }
}
