// One test body for every grouped statistic, against a slow loop over each group's repeated values.
import { close, exact, exactMean, exactSum, random, ratio, SCALE, same, test, testBackends, throws } from './index.ts';
import { pick, randomView, valuesOf } from './ndarray.ts';

type Routine = (...args: never[]) => unknown;
type Call = (x: unknown, groups: unknown, options?: object, ...surplus: unknown[]) => Float64Array;

const P = 0.25;

function exactVariance(values: number[]): number {
  const n = BigInt(values.length);
  const terms = values.map(exact);
  const sum = terms.reduce((a, b) => a + b);
  return ratio(n * terms.reduce((a, b) => a + b * b, 0n) - sum * sum, n * (n - 1n) * SCALE * SCALE);
}

function quantileOf(values: number[], p: number, isWeighted: boolean): number {
  const sorted = values.toSorted((a, b) => a - b);
  if (isWeighted) return sorted[Math.ceil(p * sorted.length) - 1];
  const position = p * (sorted.length - 1);
  const [low, high] = [sorted[Math.floor(position)], sorted[Math.ceil(position)]];
  return low + (position % 1) * (high - low);
}

/** For values that are all finite. */
const ORACLES: Record<string, (values: number[], isWeighted: boolean) => number> = {
  sum: (values) => exactSum(values),
  mean: (values) => exactMean(values),
  variance: (values) => (values.length > 1 ? exactVariance(values) : NaN),
  stdev: (values) => (values.length > 1 ? Math.sqrt(exactVariance(values)) : NaN),
  min: (values) => Math.min(...values),
  max: (values) => Math.max(...values),
  median: (values, isWeighted) => quantileOf(values, 0.5, isWeighted),
  quantile: (values, isWeighted) => quantileOf(values, P, isWeighted),
};

function expectedOf(name: string, x: number[], rows: number[], skipNaN: boolean, weights?: number[]): number {
  const counted = rows.flatMap((row) => Array<number>(weights?.[row] ?? 1).fill(row));
  const kept = counted.filter((row) => !(skipNaN && Number.isNaN(x[row])));
  const values = kept.map((row) => x[row]);
  if (name.startsWith('arg')) {
    const best = ORACLES[name.slice(3)](values, false);
    return kept.find((row) => Object.is(x[row] + 0, best + 0)) ?? counted[0] ?? rows[0];
  }
  if (values.length === 0) return name === 'sum' ? 0 : NaN;
  return values.includes(NaN) ? NaN : ORACLES[name](values, !!weights);
}

export function testGrouped(name: string, routine: Routine): void {
  const call: Call = (x, groups, ...rest) =>
    routine(...([x, groups, ...(name === 'quantile' ? [P] : []), ...rest] as never[])) as Float64Array;

  testBackends(`grouped ${name} agrees with a slow loop, with gaps, weights and an offset`, (t) => {
    const rand = random(29);
    const below = (n: number): number => Math.floor(rand() * n);
    for (let round = 0; round < 24; round++) {
      const N = round % 8 ? below(30) : 450;
      const [offset, scale, gaps] = [pick(rand, [0, 1.7e12]), pick(rand, [1, 1e-12, 1e12]), pick(rand, [0, 0.1, 0.8])];
      const keys = Array.from({ length: N }, () => below(1 + (round % 5)) * 3 - 4);
      const x = keys.map(() => (rand() < gaps ? NaN : (offset + below(40) / 3 - 6) * scale));
      const options = { skipNaN: round % 2 > 0, weights: round % 3 ? undefined : keys.map(() => below(4)) };
      const results = call(x, keys, options);
      const sorted = [...new Set(keys)].sort((a, b) => a - b);
      t.equal(results.length, sorted.length);
      for (const [code, key] of sorted.entries()) {
        const rows = [...keys.keys()].filter((row) => keys[row] === key);
        const expected = expectedOf(name, x, rows, options.skipNaN, options.weights);
        const size = /median|quantile/.test(name) ? (offset + 8) * scale : Math.abs(expected);
        close(t, results[code], expected, 4 * Number.EPSILON * size, `round ${round}, key ${key}`);
      }
    }
  });

  test(`grouped ${name} takes each column of a matrix, in any layout and dtype`, (t) => {
    const rand = random(3);
    const keys = ['b', 'a', 'b', null, 'a', 'b', 'a'];
    for (const dtype of ['float64', 'float32', 'int16', 'generic', 'bool'] as const) {
      const x = randomView(rand, dtype, [7, 3]);
      const result = call(x, keys) as unknown as typeof x;
      const wanted = name.startsWith('arg') ? 'int32' : dtype === 'float32' ? dtype : 'float64';
      t.deepEqual([result.dtype, result.shape], [wanted, [3, 3]]);
      for (let j = 0; j < 3; j++) {
        const columnOf = (matrix: typeof x): number[] =>
          valuesOf(matrix)
            .filter((_, k) => k % 3 === j)
            .map(Number);
        same(t, columnOf(result), call(dtype === 'float32' ? Float32Array.from(columnOf(x)) : columnOf(x), keys));
      }
    }
  });

  test(`grouped ${name} refuses slips`, (t) => {
    throws(t, () => call([1, 2], [1]), RangeError, /rows of x must be that of the keys, 1/);
    throws(t, () => call([[[1]]], [1]), RangeError, /a vector or a matrix/);
    throws(t, () => call([1, '2'], [1, 1]), TypeError, /x\[1\]/);
    throws(t, () => call([1], undefined), TypeError, /groups must be a list of keys/);
    throws(t, () => call([1], [1], { skipna: true }), TypeError, /skipNaN/);
    throws(t, () => call([1], [1], { skipNaN: 1 }), TypeError, /a boolean/);
    throws(t, () => call([1], [1], {}, 1), TypeError, /after the options/);
    throws(t, () => call([1], [1], { weights: [1, 2] }), RangeError, /one for each row/);
    for (const weight of [-1, null, Infinity])
      throws(t, () => call([1], [1], { weights: [weight] }), RangeError, /weights/);
    throws(t, () => call([1], { codes: Int32Array.of(1), size: 1 }), RangeError, /below 1, but is 1/);
    throws(t, () => call([1], { codes: Int32Array.of(-1), size: 1 }), RangeError, /but is -1/);
    throws(t, () => call([1], { codes: { 0: 0 }, size: 1 }), TypeError, /an Int32Array/);
    throws(t, () => call([1], { codes: Int32Array.of(0), size: 1.5 }), TypeError, /size/);
    same(
      t,
      call([5, 1, 3], [1, 1, 1], { weights: [1, null, 1], skipNaN: true }),
      call([5, 1, 3], [1, 1, 1], { weights: [1, 0, 1] }),
    );
  });
}
