#include "numlet/base/copy/cells.h"
#include "numlet/base/selection.h"

typedef struct {
  int size;
  const uint8_t *mask;
  char *y;
  const char *x;
  int64_t stride;
  // Where each part's output starts, and after the last, where that ends.
  int64_t *starts;
} plan_t;

#if defined(__x86_64__)
// For each set of four lanes, as bits: how many members it has, those members, and their halves of 32 bits.
// clang-format off
#define EACH_SET(row)                                                \
  row(0, 0, 0, 0), row(0, 0, 0, 0), row(1, 0, 0, 0), row(0, 1, 0, 0), \
  row(2, 0, 0, 0), row(0, 2, 0, 0), row(1, 2, 0, 0), row(0, 1, 2, 0), \
  row(3, 0, 0, 0), row(0, 3, 0, 0), row(1, 3, 0, 0), row(0, 1, 3, 0), \
  row(2, 3, 0, 0), row(0, 2, 3, 0), row(1, 2, 3, 0), row(0, 1, 2, 3)
#define AS_LANES(a, b, c, d) {a, b, c, d}
#define AS_HALVES(a, b, c, d) {2 * a, 2 * a + 1, 2 * b, 2 * b + 1, 2 * c, 2 * c + 1, 2 * d, 2 * d + 1}
// clang-format on
static const uint8_t MEMBERS[16] = {0, 1, 1, 2, 1, 2, 2, 3, 1, 2, 2, 3, 2, 3, 3, 4};
static const int32_t LANES[16][4] = {EACH_SET(AS_LANES)};
static const int32_t HALVES[16][8] = {EACH_SET(AS_HALVES)};
#endif

#define NUMLET_KERNEL "numlet/base/selection/compress_kernel.h"
#include "numlet/base/native/each_backend.h"

int64_t numlet_count_mask(const int64_t N, const uint8_t *mask) { return NUMLET_PICK(count)(N, mask); }

void numlet_compress_cells(const int size, const int64_t N, const uint8_t *mask, const int64_t K, void *y,
                           const void *x, const int64_t stride) {
  if (N <= 0 || K <= 0) return;
  int64_t starts[NUMLET_MAX_PARTS + 1] = {0};
  plan_t plan = {size, mask, y, x, stride, starts};
  const int parts = numlet_parallel(N, 1, NUMLET_PICK(count_task), &plan);
  for (int part = 1; part <= parts; part++) starts[part] = least(K, starts[part - 1] + starts[part]);
  numlet_parallel(N, 1, NUMLET_PICK(pack_task), &plan);
}
