import type { FloatDType } from '@numlet/base-ndarray';
import type { Block } from '@numlet/base-traverse';

/**
 * Continues a search of M lanes, over the columns from `from` up to `to`, for the first NaN or else the first element
 * that is greatest when times `sign`. The state has the M maxima and then their positions. Column 0 is at `start`.
 */
export function argmax(
  M: number,
  from: number,
  to: number,
  x: Block<FloatDType>,
  sign: number,
  start: number,
  state: Float64Array,
): void {
  const { data: X, stride2 } = x;
  for (let i = 0; i < M; i++) {
    let best = state[i];
    if (Number.isNaN(best)) continue;
    for (let j = from, ix = x.offset + i * x.stride1 + from * stride2; j < to; j++, ix += stride2) {
      // Few elements are a new maximum, so they are passed over four at a time.
      while (
        j + 4 < to &&
        X[ix] * sign <= best &&
        X[ix + stride2] * sign <= best &&
        X[ix + 2 * stride2] * sign <= best &&
        X[ix + 3 * stride2] * sign <= best
      ) {
        j += 4;
        ix += 4 * stride2;
      }
      const value = X[ix] * sign;
      if (value <= best) continue;
      best = value;
      state[M + i] = start + j;
      if (Number.isNaN(value)) break;
    }
    state[i] = best;
  }
}
