import type { Loop } from '@numlet/base-reduce';

/** A state is the least element so far, or with bit 0 of the mode the least negated one. Bit 1 skips NaN. */
export const lowest: Loop = (M, N, x, stride1, stride2, offset, state, _scale, mode) => {
  const sign = mode & 1 ? -1 : 1;
  for (let i = 0; i < M; i++) {
    let least = state[i];
    for (let n = N, ix = offset + i * stride1; n > 0; n--, ix += stride2) {
      // Few elements are a new least, so they are passed over four at a time.
      while (
        n > 4 &&
        x[ix] * sign > least &&
        x[ix + stride2] * sign > least &&
        x[ix + 2 * stride2] * sign > least &&
        x[ix + 3 * stride2] * sign > least
      ) {
        n -= 4;
        ix += 4 * stride2;
      }
      const value = x[ix] * sign;
      if (value > least) continue;
      if (mode < 2 || value <= least) least = Math.min(least, value);
      else if (Number.isNaN(least)) least = value;
    }
    state[i] = least;
  }
};
