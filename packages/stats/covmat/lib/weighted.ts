// Covariances in which each row has a weight.
import { typeError } from '@numlet/base-check';
import { type CovarianceOptions, float64Of, skipsNaN } from '@numlet/base-covariance';
import { scaleOfValue } from '@numlet/base-incr/internal';
import { allocateRaw, checkShape, type NDArray, type View, wrap } from '@numlet/base-ndarray';
import { checkWeights, totalOf, weightedMean, weightedSum } from '@numlet/base-weights';

/** A variable's distances from its weighted mean, times a scale at which their products are in range. */
interface Deviations {
  readonly values: Float64Array;
  readonly scale: number;
}

const NAME = 'covmat';

function columnOf({ data, shape, strides, offset }: View, j: number): Float64Array {
  const start = offset + j * (strides[1] ?? 0);
  return new Float64Array(shape[0]).map((_, i) => data[start + i * strides[0]] as number);
}

function deviationsOf(x: Float64Array, weights: Float64Array): Deviations {
  const scale = scaleOfValue(x.reduce((most, value, i) => (weights[i] ? Math.max(most, Math.abs(value)) : most), 0));
  const values = x.map((value) => value * scale);
  // The second pass takes up the rounding of the first mean.
  for (let pass = 0; pass < 2; pass++) {
    const mean = weightedMean(values, weights);
    for (let i = 0; i < values.length; i++) values[i] -= mean;
  }
  return { values, scale };
}

function weightsOf(given: unknown, N: number, skipNaN: boolean): Float64Array {
  const weights = columnOf(float64Of(NAME, 'weights', given, 1), 0);
  if (weights.length !== N)
    throw new RangeError(`${NAME}: weights must have shape [${N}], one for each row, but has [${weights.length}]`);
  return checkWeights(NAME, skipNaN ? weights.map((weight) => weight || 0) : weights);
}

export function weightedCovariances(data: unknown, given: unknown, options: CovarianceOptions): NDArray<'float64'> {
  const X = float64Of(NAME, 'X', data, 2);
  const skipNaN = skipsNaN(NAME, options);
  const { correction = 1 } = options;
  if (!Number.isFinite(correction)) throw typeError(NAME, 'correction', 'a finite number', correction);
  const [N, P] = X.shape;
  const weights = weightsOf(given, N, skipNaN);
  const result = allocateRaw(NAME, 'float64', checkShape(NAME, 'the shape of the result', [P, P]));
  const columns = Array.from({ length: P }, (_, j) => columnOf(X, j));
  const whole = columns.map((column) => (skipNaN && column.includes(NaN) ? undefined : deviationsOf(column, weights)));
  const wholeTotal = totalOf(weights);
  const products = new Float64Array(N);

  const covariance = (i: number, j: number): number => {
    let [x, y, kept, total] = [whole[i], whole[j], weights, wholeTotal];
    if (!x || !y) {
      kept = weights.map((weight, k) => (Number.isNaN(columns[i][k]) || Number.isNaN(columns[j][k]) ? 0 : weight));
      [x, y, total] = [deviationsOf(columns[i], kept), deviationsOf(columns[j], kept), totalOf(kept)];
    }
    if (total <= Math.max(correction, 0)) return NaN;
    for (let k = 0; k < N; k++) products[k] = x.values[k] * y.values[k];
    const scaled = weightedSum(products, kept, total - correction);
    // Unlike scales cancel, and the product of like ones is out of range.
    return x.scale === y.scale ? scaled / x.scale / y.scale : scaled / (x.scale * y.scale);
  };
  for (let i = 0; i < P; i++)
    for (let j = i; j < P; j++) result.data[i * P + j] = result.data[j * P + i] = covariance(i, j);
  return wrap(result) as NDArray<'float64'>;
}
