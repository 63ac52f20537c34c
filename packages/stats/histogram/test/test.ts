import histogram from '@numlet/stats-histogram';
import { fc, property, random, same, test, testBackends, throws } from '@numlet/testing';
import { describeView, pick, randomView, valuesOf } from '@numlet/testing/ndarray';
import {
  hardNumber,
  identical,
  once,
  patterned,
  randomCase,
  sorted,
} from '../../../base/families/stats/order/test/data.ts';

function slow(x, edges, weights?) {
  const counts = new Float64Array(edges.length - 1);
  for (let bin = 0; bin < counts.length; bin++) {
    const [low, high, closed] = [edges[bin], edges[bin + 1], bin === counts.length - 1];
    for (let i = 0; i < x.length; i++)
      if (x[i] >= low && (x[i] < high || (closed && x[i] === high))) counts[bin] += weights ? weights[i] : 1;
  }
  return counts;
}

testBackends('histogram counts every finite value once, in the bin that its edges say', (t) => {
  const values = fc.array(
    fc.oneof(
      hardNumber.filter((value) => Math.abs(value) !== Infinity),
      fc.nat(20).map((n) => n / 10),
    ),
  );
  const claim = (list, bins) => {
    const { edges } = histogram(list, { bins });
    const x = [...list, ...edges, ...edges.map((edge) => edge * (1 - 2 ** -53))];
    const { counts } = histogram(x, { bins, range: [edges[0], edges[bins]] });
    const total = histogram(list, { bins }).counts.reduce((a, b) => a + b);
    return (
      edges.every((edge, i) => Number.isFinite(edge) && (i === 0 || edge >= edges[i - 1])) &&
      identical(counts, slow(x, edges)) &&
      total === list.filter((value) => value === value).length
    );
  };
  property(t, fc.property(values, fc.integer({ min: 1, max: 30 }), claim), 60);
  same(t, histogram([0.6299999999999999, 0.7, 0.77], { bins: 7 }).counts, [1, 0, 0, 1, 0, 0, 1]);
});

testBackends('histogram takes any edges that do not decrease', (t) => {
  const edges = fc
    .array(
      hardNumber.filter((value) => value === value),
      { minLength: 2 },
    )
    .map(sorted);
  const claim = (x, bins) => identical(histogram([...x, ...bins], { bins }).counts, slow([...x, ...bins], bins));
  property(t, fc.property(fc.array(hardNumber), edges, claim), 60);
});

testBackends('histogram takes random views, with and without weights', (t) => {
  const rand = random(9);
  for (let k = 0; k < 30; k++) {
    const { x } = randomCase(rand);
    const weights = k % 2 ? randomView(rand, 'float32', x.shape) : undefined;
    const { counts, edges } = histogram(x, { bins: 7, range: [-5, 9], weights });
    same(t, edges, [-5, -3, -1, 1, 3, 5, 7, 9]);
    same(t, counts, slow(valuesOf(x), edges, weights && valuesOf(weights)), describeView(x));
  }
});

const long = once(() => {
  const x = patterned('random', 200_003);
  return { x, expected: slow(x, [-0.5, -0.25, 0, 0.25, 0.5]) };
});

testBackends('histogram counts a long array on threads, and in tiles', (t) => {
  const { x, expected } = long();
  same(t, histogram(x, { bins: 4, range: [-0.5, 0.5] }).counts, expected);
  const bytes = new Uint8Array(256 * 40).map((_, i) => i);
  same(t, histogram(bytes, { bins: 256 }).counts, new Array(256).fill(40));
});

testBackends('histogram agrees with its edges on long arrays of values at and beside them', (t) => {
  const rand = random(12);
  const even = [
    [0.1, 0.8],
    [-1e308, 1e308],
    [1e15, 1e15 + 0.5],
    [0, 1e-322],
  ].map((range) => ({ bins: 7, range }));
  for (const options of [...even, { bins: [0, 0.1, 0.7, 1] }, { bins: [-Infinity, Infinity] }]) {
    const { edges } = histogram([], options);
    const x = new Float64Array(1503).map(
      () =>
        pick(rand, [...edges, NaN, edges[0] + rand() * (edges.at(-1) - edges[0])]) *
        pick(rand, [1, 1 - 2 ** -53, 1 + 2 ** -52]),
    );
    same(t, histogram(x.sort(), options).counts, slow(x, edges), `${edges}`);
  }
});

test('histogram gives a width to any data', (t) => {
  const { MAX_VALUE } = Number;
  same(t, histogram([], { bins: 2 }).edges, [0, 0.5, 1]);
  same(t, histogram([null, NaN], { bins: 1 }).counts, [0]);
  same(t, histogram([3, 3], { bins: 2 }).edges, [2.5, 3, 3.5]);
  same(t, histogram([1e20], { bins: 3 }).counts, [0, 1, 0]);
  same(t, histogram([-MAX_VALUE, MAX_VALUE], { bins: 2 }).edges, [-MAX_VALUE, 0, MAX_VALUE]);
  t.equal(histogram([1, 2]).counts.length, 10);
  const bins = Float64Array.of(0, 1);
  t.notEqual(histogram([1], { bins }).edges.buffer, bins.buffer, 'the edges are a copy');
});

test('the weights of a bin are summed with compensation', (t) => {
  const weigh = (weights) => histogram([1, 1, 1], { bins: 1, weights }).counts[0];
  t.equal(weigh([1e100, 1, -1e100]), 1);
  t.equal(weigh([1, Infinity, 1]), Infinity);
  t.equal(weigh([1, null, 1]), NaN);
});

test('histogram refuses bad input', (t) => {
  throws(t, () => histogram(['1', '2']), TypeError, /^histogram: x\[0\] must be a number/);
  throws(t, () => histogram([1, Infinity]), RangeError, /give a finite range/);
  for (const options of [5, [0, 1], Float64Array.of(0, 1)])
    throws(t, () => histogram([1], options), TypeError, /options/);
  for (const bins of ['auto', 1.5, null]) throws(t, () => histogram([1], { bins }), TypeError, /bins/);
  for (const bins of [0, 2 ** 31, [1], [2, 1], [NaN, 1], [[0, 1]]])
    throws(t, () => histogram([1], { bins }), RangeError, /bins/);
  for (const range of [[1], [2, 1], [0, Infinity], [null, 1]])
    throws(t, () => histogram([1], { range }), RangeError, /range/);
  throws(t, () => histogram([1], { bins: [0, 1], range: [0, 1] }), TypeError, /range must be absent/);
  throws(t, () => histogram([1], { weights: [1, 2] }), RangeError, /weights must have shape/);
  for (const key of ['density', 'thresholds', 'axis'])
    throws(t, () => histogram([1], { [key]: 1 }), TypeError, /no option/);
});
