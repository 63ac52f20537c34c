// Second-order sections in direct form I, as in lib/cascade.ts.
#include "numlet/base/sampled.h"

#define TINY 0x1p-960

// The fewest blocks that repay the rounds in which staggered sections wait for each other.
#define LEAST_STAGGERED 4

static inline int64_t least(const int64_t a, const int64_t b) { return a < b ? a : b; }
static inline int64_t magnitude(const int64_t a) { return a < 0 ? -a : a; }

// The lanes that one thread takes together: the widest vector, or where the lanes are interleaved, two cache lines.
static inline int64_t tile_lanes(const numlet_cascade_t *c) {
  return magnitude(c->y.stride1) < magnitude(c->y.stride2) ? 16 : 4;
}

#define NUMLET_KERNEL "numlet/base/sampled/cascade.h"
#include "numlet/base/native/each_backend.h"

void numlet_sampled_cascade(const numlet_cascade_t *cascade) {
  numlet_cascade_t c = *cascade;
  const int64_t tile = tile_lanes(&c);
  numlet_parallel((c.lanes + tile - 1) / tile, tile * c.N * least(2 + c.count, 16), NUMLET_PICK(cascade), &c);
}
