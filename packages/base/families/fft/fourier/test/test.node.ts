import { planOf, REAL_FORWARD } from '@numlet/base-fourier';
import { status } from '@numlet/base-native';
import { test, throws } from '@numlet/testing';
import { rawAddon, testBinding } from '@numlet/testing/node';

const NAME = '@numlet/base-fourier';
const vector = (data) => [data.length, data, 1, 0];
const tableOf = (n) => planOf(n, true).table.slice();
const transformArgs = (table = tableOf(6), x = new Float64Array(12), y = new Float64Array(16)) => [
  REAL_FORWARD,
  6,
  2,
  ...vector(table),
  x,
  6,
  1,
  0,
  y,
  4,
  1,
  0,
];
const convolveArgs = (x = new Float64Array(4), out = new Float64Array(5)) => [
  ...vector(x),
  ...vector(new Float64Array(2)),
  ...vector(out),
  0,
];

testBinding(NAME, 'transform', () => transformArgs());
testBinding(NAME, 'convolve', () => convolveArgs());
testBinding(NAME, 'densities', () => [
  ...[new Float64Array(6), tableOf(6), new Float64Array(9), new Float64Array(8)].flatMap(vector),
  3,
]);

if (status().available.length > 1) {
  test('the addon refuses a table that is not the plan of its transform', (t) => {
    const { transform } = rawAddon(NAME);
    const radices = [[0], [1], [2], [6], [3.5], [63], [NaN], [3, 3], new Array(32).fill(61)];
    const spoiled = radices.map((list) => tableOf(6).map((value, i) => list[i] ?? value));
    for (const table of [...spoiled, tableOf(8), tableOf(134), new Float64Array(2), tableOf(6).subarray(0, 32)]) {
      throws(t, () => transform(...transformArgs(table)), RangeError, /not the plan/);
    }
  });

  test('the addon declines an output that overlaps an input, and refuses a vector with gaps', (t) => {
    const { transform, convolve } = rawAddon(NAME);
    const shared = new Float64Array(16);
    t.equal(transform(...transformArgs(undefined, shared, shared)), false);
    t.equal(convolve(...convolveArgs(shared.subarray(0, 4), shared.subarray(3, 8))), false);
    throws(t, () => convolve(...convolveArgs().with(2, 0)), RangeError, /not contiguous/);
    throws(t, () => convolve(...convolveArgs().with(12, 1)), RangeError, /within its range/);
  });
}
