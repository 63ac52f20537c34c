// Convolution by its definition. Each sum runs in the order of the taps, as in src/convolve.c.
import { addon } from './addon.js';

/** Adds the products with taps[from] up to taps[to], of those that term t has. */
function partial(x: Float64Array, taps: Float64Array, t: number, from: number, to: number, sum: number): number {
  const end = Math.min(to, t + 1);
  for (let j = Math.max(from, t + 1 - x.length); j < end; j++) sum += taps[j] * x[t - j];
  return sum;
}

/** Fills `out` with the terms of the full convolution from `first` on. */
export function convolveDirectly(x: Float64Array, taps: Float64Array, first: number, out: Float64Array): void {
  const [N, K, count] = [x.length, taps.length, out.length];
  if (addon.pick(count * K)?.convolve(N, x, 1, 0, K, taps, 1, 0, count, out, 1, 0, first)) return;
  let i = 0;
  for (; i + 4 <= count; i += 4) {
    const t = first + i;
    // The products that all four terms have.
    const from = Math.min(Math.max(0, t + 4 - N), K);
    const to = Math.max(Math.min(K, t + 1), from);
    for (let k = 0; k < 4; k++) out[i + k] = from > 0 ? partial(x, taps, t + k, 0, from, 0) : 0;
    if (from < to) {
      let s0 = out[i];
      let s1 = out[i + 1];
      let s2 = out[i + 2];
      let s3 = out[i + 3];
      let x1 = x[t - from + 1];
      let x2 = x[t - from + 2];
      let x3 = x[t - from + 3];
      for (let j = from; j < to; j++) {
        const weight = taps[j];
        const x0 = x[t - j];
        s0 += weight * x0;
        s1 += weight * x1;
        s2 += weight * x2;
        s3 += weight * x3;
        x3 = x2;
        x2 = x1;
        x1 = x0;
      }
      out[i] = s0;
      out[i + 1] = s1;
      out[i + 2] = s2;
      out[i + 3] = s3;
    }
    for (let k = 0; k < 4 && to < K; k++) out[i + k] = partial(x, taps, t + k, to, K, out[i + k]);
  }
  for (; i < count; i++) out[i] = partial(x, taps, first + i, 0, K, 0);
}
