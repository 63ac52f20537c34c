// The valleys and the maxima of a signal, as in lib/turns.ts. Where it has no plateau, a word of bits takes a stretch.
#include "numlet/base/sampled.h"

#define WORD 64

#define NUMLET_KERNEL "numlet/base/sampled/turns.h"
#include "numlet/base/native/each_backend.h"

void numlet_sampled_turns(const int64_t N, const double *x, const int64_t start, int32_t *turns, int32_t ends[2]) {
  NUMLET_PICK(turns)(N, x, start, turns, ends);
}
