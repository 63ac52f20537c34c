// A filter between two changes of the rate. Each sum runs in the order of the taps, as in lib/polyphase.ts.
#include <stdlib.h>

#include "numlet/base/sampled.h"

#define BLOCK 32
#define CACHE_LINE 64

// A stretch has about so many samples or outputs, so that few of those copied for it are its neighbour's too.
#define STRETCH 96
#define MAX_ROWS 4096

#ifdef __clang__
#define UNROLLED _Pragma("clang loop unroll(full)")
#else
#define UNROLLED _Pragma("GCC unroll 8")
#endif

typedef struct {
  numlet_polyphase_t filter;
  // A stretch is this many outputs of each phase.
  int64_t repeats;
} job_t;

#define NUMLET_WITH_AVX512
#define NUMLET_KERNEL "numlet/base/sampled/polyphase.h"
#include "numlet/base/native/each_backend.h"

// Fills the outputs that make whole rounds, and leaves the others in p.
static void run_rounds(numlet_polyphase_t *p, const int64_t repeats) {
  job_t job = {*p, repeats};
  const int64_t rounds = p->count / (BLOCK * repeats * p->up), done = rounds * BLOCK * repeats * p->up;
  if (rounds > 0) numlet_parallel(rounds, BLOCK * repeats * p->K / 4, NUMLET_PICK(polyphase), &job);
  p->count -= done;
  p->start += done * p->down;
  p->out += done;
}

void numlet_sampled_polyphase(const numlet_polyphase_t *polyphase) {
  numlet_polyphase_t p = *polyphase;
  // An odd number keeps the stretches out of each other's cache sets.
  run_rounds(&p, STRETCH / (p.up > p.down ? p.up : p.down) | 1);
  if (p.count >= BLOCK * p.up) run_rounds(&p, p.count / (BLOCK * p.up));
  for (int64_t m = 0; m < p.count; m++) {
    const int64_t term = p.start + m * p.down;
    double sum = 0;
    for (int64_t k = term % p.up, i = term / p.up; k < p.K; k += p.up, i--) sum += p.taps[k] * p.x[i];
    p.out[m] = sum;
  }
}
