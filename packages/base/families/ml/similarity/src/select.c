// The k least keys of each row. They lie in the k blocks whose own least keys come first, so a row is read once on
// vectors, whatever its order, and only those blocks meet the heap.
#include "numlet/base/similarity/heap.h"

#define LEAST_BLOCK 16

typedef struct {
  bool single;
  const void *data;
  ptrdiff_t length, block;
  double sign, *lows;
} lane_t;

typedef struct {
  points_t x;
  ptrdiff_t d, block;
  double sign;
  heap_t heaps;
  atomic_bool failed;
} selection_t;

#define NUMLET_KERNEL "numlet/base/similarity/select.h"
#include "numlet/base/native/each_backend.h"

// Offers the keys that are not above `limit`.
static void offer_run(const lane_t *lane, const ptrdiff_t from, const ptrdiff_t to, const double limit,
                      const heap_t heap) {
  for (ptrdiff_t j = from; j < to; j++) {
    const double key = element_of(lane->single, lane->data, j) * lane->sign;
    if (!(key > limit)) heap_offer(heap, key, j);
  }
}

static void select_rows(void *context, const int part, const int64_t begin, const int64_t end) {
  (void)part;
  selection_t *job = context;
  const ptrdiff_t d = job->d, k = job->heaps.k, blocks = divide_up(d, job->block);
  double *lows = allocate(blocks + k, k);
  if (!lows) {
    atomic_store(&job->failed, true);
    return;
  }
  const heap_t chosen = {k, lows + blocks, (int32_t *)(lows + blocks + k)};
  for (ptrdiff_t i = (ptrdiff_t)begin; i < end; i++) {
    lane_t lane = {job->x.single, row_of(&job->x, i), d, job->block, job->sign, lows};
    const heap_t heap = heap_at(job->heaps, i);
    heap_clear(heap);
    if (blocks < 2 * k) {
      offer_run(&lane, 0, d, INFINITY, heap);
    } else {
      numlet_parallel(blocks, job->block, NUMLET_PICK(least_keys), &lane);
      heap_clear(chosen);
      for (ptrdiff_t block = 0; block < blocks; block++) heap_offer(chosen, lows[block], block);
      for (ptrdiff_t c = 0; c < k; c++) {
        const ptrdiff_t from = chosen.indices[c] * job->block;
        offer_run(&lane, from, least(from + job->block, d), chosen.keys[0], heap);
      }
    }
    heap_sort(heap);
  }
  free(lows);
}

bool numlet_similarity_select(ptrdiff_t d, bool single, ptrdiff_t n, ptrdiff_t stride, const void *X, double sign,
                              ptrdiff_t k, double *keys, int32_t *indices) {
  // This balances the blocks that are ranked against the elements of those that are chosen.
  const ptrdiff_t block = round_up((ptrdiff_t)(2 * sqrt((double)d / (double)k)), LEAST_BLOCK);
  selection_t job = {{single, n, stride, X}, d, block, sign, {k, keys, indices}, false};
  numlet_parallel(n, d + 64 * (int64_t)k, select_rows, &job);
  return !atomic_load(&job.failed);
}
