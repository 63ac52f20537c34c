import { lost } from '@numlet/base-sums/internal';
import { countingAddon } from './addon.js';

/** Weights of 0.1 reach a quarter of their total only up to rounding, and must not miss it for that. */
const NEARLY = 1 - 2 ** -50;

/** A weighted quantile is one of the values, so there is nothing to interpolate. */
export function checkNoMethod(routine: string, options: { method?: unknown; weights?: unknown }): void {
  if (options.weights !== undefined && options.method !== undefined)
    throw new TypeError(`${routine}: there is no method with weights`);
}

/** Writes to `out`, for each p, the least value at which the weight so far is that share of the whole. */
export function weightedQuantiles(
  x: Float64Array,
  weights: Float64Array,
  p: Float64Array,
  out: Float64Array,
  stride: number,
  offset: number,
): void {
  const N = x.length;
  const order = x.map((_, i) => i);
  if (!countingAddon.pick(N)?.argsort?.(1, N, x, 0, 1, 0, order, 1, 0))
    order.sort((i, j) => x[i] - x[j] || +(x[i] !== x[i]) - +(x[j] !== x[j]));
  let sum = 0;
  let error = 0;
  const reached = order.map((i) => {
    error += lost(sum, weights[i], (sum += weights[i]));
    return x[i] !== x[i] && weights[i] > 0 ? (sum = NaN) : sum + error;
  });
  for (let k = 0; k < p.length; k++) {
    // At the two ends a value counts, however small its weight.
    const target = p[k] * reached[N - 1] * NEARLY;
    const rank =
      p[k] < 1
        ? reached.findIndex((weight) => weight > 0 && weight >= target)
        : order.findLastIndex((i) => weights[i] > 0);
    out[offset + k * stride] = sum > 0 ? x[order[rank]] : NaN;
  }
}
