#include "numlet/base/groups.h"

// The flags are constants at each call, so that the compiler makes a loop with no test of them.
static inline __attribute__((always_inline)) void accumulate(const bool is_squares, const bool skip_nan,
                                                             const double scale, const int64_t N, const double *x,
                                                             const int32_t *codes, const int64_t size,
                                                             numlet_group_state_t *states) {
  for (int64_t i = 0; i < N; i++) {
    const double value = x[i] * scale;
    const int64_t code = codes[i];
    if ((uint64_t)code >= (uint64_t)size || (skip_nan && value != value)) continue;
    numlet_group_state_t *state = states + code;
    const double deviation = value - state->center;
    const double term = is_squares ? deviation * deviation : value;
    const double sum = state->sum, next = sum + term, added = next - sum;
    state->sum = next;
    state->error += sum - (next - added) + (term - added);
    state->count += is_squares ? deviation : 1;
  }
}

void numlet_groups_accumulate(const bool is_squares, const bool skip_nan, const double scale, const int64_t N,
                              const double *x, const int32_t *codes, const int64_t size, numlet_group_state_t *states) {
  if (is_squares) {
    accumulate(true, skip_nan, scale, N, x, codes, size, states);
  } else if (skip_nan) {
    accumulate(false, true, scale, N, x, codes, size, states);
  } else {
    accumulate(false, false, scale, N, x, codes, size, states);
  }
}
