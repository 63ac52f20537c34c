// The k least keys so far, as a heap with the worst at its root. lib/heap.ts is its twin.
#ifndef NUMLET_BASE_SIMILARITY_HEAP_H
#define NUMLET_BASE_SIMILARITY_HEAP_H

#include <math.h>

#include "numlet/base/similarity/points.h"

typedef struct {
  ptrdiff_t k;
  double *keys;
  int32_t *indices;
} heap_t;

// Heap number i of several that lie end to end.
static inline heap_t heap_at(const heap_t first, const ptrdiff_t i) {
  return (heap_t){first.k, first.keys + i * first.k, first.indices + i * first.k};
}

// A heap is always full. It starts with entries that any other precedes.
static inline void heap_clear(const heap_t heap) {
  for (ptrdiff_t i = 0; i < heap.k; i++) {
    heap.keys[i] = NAN;
    heap.indices[i] = INT32_MAX;
  }
}

// By key, with NaN last, and then by index.
static inline bool precedes(const double key, const int32_t index, const double other, const int32_t other_index) {
  if (key < other) return true;
  if (key > other) return false;
  return !isnan(key) == !isnan(other) ? index < other_index : !isnan(key);
}

static NOT_INLINED void heap_replace_root(const ptrdiff_t size, double *keys, int32_t *indices, const double key,
                                          const int32_t index) {
  ptrdiff_t at = 0;
  for (ptrdiff_t child = 1; child < size; at = child, child = 2 * at + 1) {
    if (child + 1 < size) child += precedes(keys[child], indices[child], keys[child + 1], indices[child + 1]);
    if (!precedes(key, index, keys[child], indices[child])) break;
    keys[at] = keys[child];
    indices[at] = indices[child];
  }
  keys[at] = key;
  indices[at] = index;
}

static inline void heap_offer(const heap_t heap, const double key, const ptrdiff_t index) {
  if (!(key > heap.keys[0]) && precedes(key, (int32_t)index, heap.keys[0], heap.indices[0]))
    heap_replace_root(heap.k, heap.keys, heap.indices, key, (int32_t)index);
}

// Puts the best first, after which it is no heap.
static inline void heap_sort(const heap_t heap) {
  for (ptrdiff_t last = heap.k - 1; last > 0; last--) {
    const double key = heap.keys[last];
    const int32_t index = heap.indices[last];
    heap.keys[last] = heap.keys[0];
    heap.indices[last] = heap.indices[0];
    heap_replace_root(last, heap.keys, heap.indices, key, index);
  }
}

#endif
