import type { Loop } from '@numlet/base-reduce';

/** A state is the least element so far, or with bit 0 of the mode the least negated one. Bit 1 skips NaN. */
export const lowest: Loop = (M, N, x, stride1, stride2, offset, state, _scale, mode) => {
  const sign = mode & 1 ? -1 : 1;
  for (let i = 0; i < M; i++) {
    let least = state[i];
    for (let n = N, ix = offset + i * stride1; n > 0; n--, ix += stride2) {
      const value = x[ix] * sign;
      if (value > least) continue;
      if (mode < 2 || value <= least) least = Math.min(least, value);
      else if (Number.isNaN(least)) least = value;
    }
    state[i] = least;
  }
};
