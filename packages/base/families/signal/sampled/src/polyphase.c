// A filter between two changes of the rate. Each sum runs in the order of the taps, as in lib/polyphase.ts.
#include "numlet/base/sampled.h"

#define BLOCK 16
#ifdef __clang__
#define UNROLLED _Pragma("clang loop unroll(full)")
#else
#define UNROLLED _Pragma("GCC unroll 8")
#endif

#define NUMLET_KERNEL "numlet/base/sampled/polyphase.h"
#include "numlet/base/native/each_backend.h"

void numlet_sampled_polyphase(const numlet_polyphase_t *polyphase) {
  numlet_polyphase_t p = *polyphase;
  const int64_t rounds = p.count / (BLOCK * p.up);
  numlet_parallel(rounds, BLOCK * p.K, NUMLET_PICK(polyphase), &p);
  for (int64_t m = rounds * BLOCK * p.up; m < p.count; m++) {
    const int64_t term = p.start + m * p.down;
    double sum = 0;
    for (int64_t k = term % p.up, i = term / p.up; k < p.K; k += p.up, i--) sum += p.taps[k] * p.x[i];
    p.out[m] = sum;
  }
}
