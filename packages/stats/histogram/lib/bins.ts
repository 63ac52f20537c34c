import { countingAddon } from '@numlet/base-order';
import { lost } from '@numlet/base-sums';

/** The bin of a value, or -1. The guess is right for nearly every value if the bins are even, and the edges decide. */
function binOf(value: number, edges: Float64Array, bins: number, low: number, scale: number): number {
  const guess = (value - low) * scale;
  if (guess >= 0 && guess < bins && value >= edges[guess | 0] && value < edges[(guess | 0) + 1]) return guess | 0;
  if (!(value >= low && value <= edges[bins])) return -1;
  let bin = 0;
  for (let left = bins; left > 1; left -= left >> 1) bin += (left >> 1) * +(edges[bin + (left >> 1)] <= value);
  return bin;
}

/** Adds to each count the elements between its two edges. Only the last bin holds its upper edge. */
export function countBins(
  N: number,
  x: Float64Array,
  stride: number,
  offset: number,
  edges: Float64Array,
  counts: Float64Array,
): void {
  const bins = counts.length;
  if (countingAddon.pick(N)?.histogram?.(N, bins, x, stride, offset, edges, 1, 0, counts, 1, 0)) return;
  const low = edges[0];
  const scale = bins / (edges[bins] - low);
  for (let ix = offset - stride; N > 0; N--) {
    const bin = binOf(x[(ix += stride)], edges, bins, low, scale);
    if (bin >= 0) counts[bin]++;
  }
}

/** Puts in each of the zeroed totals the compensated sum of the weights of its elements. */
export function weighBins(x: Float64Array, weights: Float64Array, edges: Float64Array, totals: Float64Array): void {
  const bins = totals.length;
  const low = edges[0];
  const scale = bins / (edges[bins] - low);
  const errors = new Float64Array(bins);
  for (let i = 0; i < x.length; i++) {
    const bin = binOf(x[i], edges, bins, low, scale);
    if (bin < 0) continue;
    errors[bin] += lost(totals[bin], weights[i], (totals[bin] += weights[i]));
  }
  for (let bin = 0; bin < bins; bin++) if (Number.isFinite(errors[bin])) totals[bin] += errors[bin];
}
