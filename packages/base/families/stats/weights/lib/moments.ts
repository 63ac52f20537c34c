import { divideSum, lost, upper } from '@numlet/base-sums/internal';

/** At this scale no square of a finite deviation overflows, and at its inverse none that matters underflows. */
const TINY = 2 ** -600;

/** The compensated sum of each weight times `term(i)`. */
function sumOf(weights: Float64Array, term: (i: number) => number): number {
  let sum = 0;
  let error = 0;
  for (let i = 0; i < weights.length; i++) {
    const product = weights[i] && weights[i] * term(i);
    error += lost(sum, product, (sum += product));
  }
  return sum + error;
}

export const totalOf = (weights: Float64Array): number => sumOf(weights, () => 1);

/** Terms of both signs may cancel, so this also keeps what each product loses. */
export function weightedSum(x: Float64Array, weights: Float64Array, divisor = 1, scale = 1): number {
  let sum = 0;
  let error = 0;
  for (let i = 0; i < weights.length; i++) {
    const weight = weights[i];
    const value = weight && x[i] * scale;
    const product = weight * value;
    const w = upper(weight);
    const v = upper(value);
    error += lost(sum, product, (sum += product)) + (w * v - product + w * (value - v) + (weight - w) * value);
  }
  const result = divideSum(sum, error, divisor) / scale;
  return Number.isFinite(result) || scale < 1 ? result : weightedSum(x, weights, divisor, TINY);
}

export function weightedMean(x: Float64Array, weights: Float64Array): number {
  const first = x[weights.findIndex(Boolean)] ?? NaN;
  // The total weight is rounded, which must not move the mean of equal values.
  if (x.every((value, i) => value === first || weights[i] === 0)) return first;
  return weightedSum(x, weights, totalOf(weights));
}

/** The variance, or its root, whose divisor is the total weight less `correction`. */
export function weightedSpread(x: Float64Array, weights: Float64Array, correction: number, isRoot: boolean): number {
  const total = totalOf(weights);
  const spreadAt = (scale: number): number => {
    // The second mean is of the deviations from the first, and so takes up its rounding.
    const pivot = x[weights.findIndex(Boolean)] * scale;
    const mean = pivot + sumOf(weights, (i) => x[i] * scale - pivot) / total;
    const shift = sumOf(weights, (i) => x[i] * scale - mean) / total;
    const variance = sumOf(weights, (i) => (x[i] * scale - mean - shift) ** 2) / (total - correction);
    return (isRoot ? Math.sqrt(variance) : variance / scale) / scale;
  };
  const spread = total > correction ? spreadAt(1) : NaN;
  // Equal values that are large have a spread of 0, and overflow at the large scale.
  if (spread < 2 ** -450) return spreadAt(1 / TINY) || spread;
  return spread < Infinity || total <= correction ? spread : spreadAt(TINY);
}
