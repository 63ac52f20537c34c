import type { Loop } from '@numlet/base-reduce';
import { lost } from '@numlet/base-sums/internal';

/** A state is a count, a sum, and what its roundings lost. */
export const add: Loop = (M, N, x, stride1, stride2, offset, state, scale) => {
  for (let at = 0, start = offset; at < 3 * M; at += 3, start += stride1) {
    let count = 0;
    let sum = state[at + 1];
    let error = state[at + 2];
    for (let n = N, ix = start; n > 0; n--, ix += stride2) {
      const term = x[ix] * scale;
      if (Number.isNaN(term)) continue;
      error += lost(sum, term, (sum += term));
      count++;
    }
    state[at] += count;
    state[at + 1] = sum;
    state[at + 2] = error;
  }
};
