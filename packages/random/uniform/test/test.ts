import array from '@numlet/ndarray-array';
import scalar from '@numlet/random-base-uniform';
import uniform from '@numlet/random-uniform';
import { random, same, test, throws } from '@numlet/testing';
import {
  foreign,
  LARGE_SHAPES,
  pick,
  randomNarrower,
  randomShape,
  randomView,
  subscriptsOf,
  valuesOf,
  writes,
} from '@numlet/testing/ndarray';
import { cycle, testPrng, testSeeding, testStreams } from '../../../base/families/random/random/test/suite.ts';

const one = (generator) => generator([], 0, 1).get();
testStreams(
  'uniform ndarray',
  'uniform',
  ([a, b], seed, count) => uniform.factory({ seed })([count / 8, 8], a, b).data,
);
testSeeding('uniform ndarray', uniform.factory, one);
testPrng('uniform ndarray', uniform.factory, one);

/** The values in row-major order, drawn one at a time in the given order. */
function slowDraws(shape: number[], order: string, a, b): number[] {
  const draw = scalar.factory({ seed: 1 });
  const [lows, highs] = [valuesOf(a, shape), valuesOf(b, shape)];
  const position = (subscripts) => subscripts.reduceRight((sum, i, d) => sum * shape[d] + i, 0);
  const sequence = subscriptsOf(shape).map((subscripts, i) => [order === 'row-major' ? i : position(subscripts), i]);
  const values = new Array(sequence.length);
  for (const [, i] of sequence.sort((x, y) => x[0] - y[0])) values[i] = draw(lows[i], highs[i]);
  return values;
}

test('uniform ndarray: broadcasts bounds of any layout, and draws in the order of the output', (t) => {
  const rand = random(5);
  for (const shape of [...Array.from({ length: 80 }, () => randomShape(rand)), ...LARGE_SHAPES.slice(1, 3)]) {
    const bound = (least) =>
      randomView(rand, pick(rand, ['float64', 'float32', 'int8', 'generic']), randomNarrower(rand, shape), {
        value: () => least + Math.floor(5 * rand()),
      });
    const [a, b] = [bound(-5), bound(1)];
    const out = randomView(rand, pick(rand, ['float64', 'generic']), shape, { writable: true });
    const expected = slowDraws(shape, out.order, a, b);
    same(t, valuesOf(uniform.factory({ seed: 1 })(shape, a, foreign(b), { order: out.order })), expected);
    writes(t, out, expected, () => t.equal(uniform.factory({ seed: 1 }).assign(a, b, out), out));
  }
});

test('uniform ndarray: an output may be one of its bounds', (t) => {
  const x = array([1, 2, 3]);
  same(t, uniform.factory({ prng: () => 0.5 }).assign(x, 5, x).data, [3, 3.5, 4]);
});

test('uniform ndarray: options, and the defaults that follow the bounds', (t) => {
  const x = uniform.factory({ prng: cycle([0, 1 - 2 ** -53]) })([2], 0, 1, {
    dtype: 'float32',
    mode: 'wrap',
    readonly: true,
  });
  t.deepEqual([x.dtype, x.iget(2), x.iget(3), x.flags.READONLY], ['float32', 0, 1 - 2 ** -24, true]);
  const describe = (a, b) => ['dtype', 'order'].map((key) => uniform([2, 2], a, b)[key]);
  t.deepEqual(describe(0, 1), ['float64', 'row-major']);
  t.deepEqual(describe(array([0], { dtype: 'generic', order: 'column-major' }), 1), ['generic', 'column-major']);
  t.deepEqual(describe(array([0], { order: 'column-major' }), array(new Int8Array([1]))), ['float64', 'row-major']);
  same(t, uniform([2], 1, 0).data, [NaN, NaN]);
});

test('uniform ndarray: bad arguments throw, and the generator does not move', (t) => {
  const { state } = uniform;
  throws(t, () => uniform([-1], 0, 1), TypeError, /shape/);
  throws(t, () => uniform([2], '0', 1), TypeError, /a must be a number or an ndarray/);
  throws(t, () => uniform([2], 0, array([true], { dtype: 'bool' })), TypeError, /the dtype of b/);
  throws(t, () => uniform([2], array([0, 0, 0]), 1), RangeError, /broadcast/);
  for (const options of [null, { dtype: 'int32' }, { order: 'rows' }, { mode: 'x' }])
    throws(t, () => uniform([2], 0, 1, options), TypeError);
  throws(t, () => uniform.assign(0, 1, array(new Int32Array(2))), TypeError, /the dtype of out/);
  throws(t, () => uniform.assign(0, 1, array([0], { readonly: true })), TypeError, /read-only/);
  same(t, uniform.state, state);
});
