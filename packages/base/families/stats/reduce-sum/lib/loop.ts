import type { Loop } from '@numlet/base-reduce';
import { lost } from '@numlet/base-sums/internal';

/** A state is a sum, and what its roundings lost. Elements go in pairs; -0 completes the last, and changes no sum. */
export const add: Loop = (M, N, x, stride1, stride2, offset, state, scale) => {
  const factor = +scale;
  for (let i = 0; i < M; i++) {
    let sum = state[2 * i];
    let error = state[2 * i + 1];
    for (let n = N, ix = offset + i * stride1; n > 0; n -= 2, ix += 2 * stride2) {
      const a = x[ix] * factor;
      const b = n > 1 ? x[ix + stride2] * factor : -0;
      const pair = a + b;
      error += lost(a, b, pair) + lost(sum, pair, (sum += pair));
    }
    state[2 * i] = sum;
    state[2 * i + 1] = error;
  }
};
