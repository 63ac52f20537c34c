import { Moments } from '@numlet/base-incr-moments';
import type { Loop } from '@numlet/base-reduce';

const shape = /* @__PURE__ */ new Moments('moments');

/** A state is a count, and the nine numbers of its Moments. Each row is centred on a pivot next to its own mean. */
export const moments: Loop = (M, N, x, stride1, stride2, offset, state) => {
  for (let i = 0, at = 0; i < M; i++, at += 10) {
    const start = offset + i * stride1 - stride2;
    shape.count = state[at];
    shape.load(state, at + 1);
    let largest = Math.abs(x[start + stride2]);
    let pivot = 0;
    shape.fit(largest);
    do {
      const { scale } = shape;
      const first = x[start + stride2] * scale;
      let shift = 0;
      for (let n = N, ix = start; n > 0; n--) {
        const value = x[(ix += stride2)];
        if (Math.abs(value) > largest) largest = Math.abs(value);
        shift += value * scale - first;
      }
      pivot = first + shift / N;
    } while (shape.fit(largest));
    const { scale } = shape;
    let s1 = 0;
    let s2 = 0;
    let s3 = 0;
    let s4 = 0;
    for (let n = N, ix = start; n > 0; n--) {
      const d = x[(ix += stride2)] * scale - pivot;
      const square = d * d;
      s1 += d;
      s2 += square;
      s3 += square * d;
      s4 += square * square;
    }
    // From sums about the pivot to sums about the mean.
    const rest = s1 / N;
    const m3 = s3 - rest * (3 * s2 - 2 * rest * s1);
    const m4 = s4 - rest * (4 * s3 - rest * (6 * s2 - 3 * rest * s1));
    shape.join(N, pivot, rest, s2 - rest * s1, m3, m4);
    state[at] += N;
    shape.saveTo(state, at + 1);
  }
};
