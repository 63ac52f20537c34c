#include "numlet/base/copy/cells.h"

typedef struct {
  int size, N;
  char *y;
  int64_t stride;
  const char *const *columns;
} plan_t;

CELLS_INLINE void interleave(const int size, const int N, const plan_t *plan, const int64_t begin, const int64_t end) {
  const int64_t down = plan->stride * size;
  const char *columns[4];
  for (int j = 0; j < N; j++) columns[j] = plan->columns[j];
  char *y = plan->y;
  for (int64_t i = begin; i < end; i++) {
    for (int j = 0; j < N; j++) memcpy(y + i * down + j * size, columns[j] + i * size, (size_t)size);
  }
}

static void task(void *context, const int part, const int64_t begin, const int64_t end) {
  (void)part;
  const plan_t *plan = context;
  if (plan->N == 4) BY_SIZE(interleave, plan->size, 4, plan, begin, end);
  if (plan->N == 3) BY_SIZE(interleave, plan->size, 3, plan, begin, end);
  if (plan->N == 2) BY_SIZE(interleave, plan->size, 2, plan, begin, end);
  if (plan->N == 1) BY_SIZE(interleave, plan->size, 1, plan, begin, end);
}

void numlet_interleave_cells(const int size, const int64_t M, const int N, void *y, const int64_t stride,
                             const char *const columns[]) {
  plan_t plan = {size, N, y, stride, columns};
  numlet_parallel(M, N, task, &plan);
}
