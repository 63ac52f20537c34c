import type { Loop } from '@numlet/base-reduce';

/** A state is a sum, and what its roundings lost (Knuth's TwoSum). */
export const add: Loop = (M, N, x, stride1, stride2, offset, state, scale) => {
  for (let i = 0; i < M; i++) {
    let sum = state[2 * i];
    let lost = state[2 * i + 1];
    for (let n = N, ix = offset + i * stride1; n > 0; n--, ix += stride2) {
      const before = sum;
      const term = x[ix] * scale;
      sum += term;
      const added = sum - before;
      lost += before - (sum - added) + (term - added);
    }
    state[2 * i] = sum;
    state[2 * i + 1] = lost;
  }
};
