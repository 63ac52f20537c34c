import array from '@numlet/ndarray-array';
import mean from '@numlet/stats-mean';
import { fc, property, same, test, testBackends } from '@numlet/testing';
import * as oracles from '../../../base/engine/reduce/test/oracles.ts';
import { gives, testReduction, testThreads } from '../../../base/engine/reduce/test/suite.ts';

testReduction(mean, oracles.mean, { rule: 'float', complex: true });
testThreads(mean, 49 * 2 ** -53);

testBackends('the mean of finite values is finite, and that of equal values is that value', (t) => {
  for (const value of [1.6e308, -Number.MAX_VALUE, 1e301, 0.1, Number.MIN_VALUE]) {
    for (const N of [2, 7, 300]) gives(t, mean, new Array(N).fill(value), value);
  }
  gives(t, mean, [1.6e308, 1.6e308, -Infinity, 1], -Infinity);
});

testBackends('a mean of integers does not wrap', (t) => {
  t.equal(mean(array(new Int32Array(500).fill(2 ** 31 - 1))).get(), 2 ** 31 - 1);
  t.equal(mean(array(new Uint8Array([255, 254]))).get(), 254.5);
});

test('a plain array gives what its ndarray would, whatever it holds', (t) => {
  const odd = fc.constantFrom(null, undefined, true, 7n, NaN, Infinity, -0, 2 ** 1023);
  const element = fc.oneof({ arbitrary: fc.integer(), weight: 12 }, odd);
  const claim = (x) => Object.is(mean(x), mean(x, {}));
  property(t, fc.property(fc.array(element, { maxLength: 11 }), claim), 300);
  t.equal(mean([1, 1e100, 1, -1e100, 8]), 2);
  t.equal(mean([1.6e308, 1.6e308]), 1.6e308);
  t.equal(
    mean([
      [1, 2],
      [3, 6],
    ]),
    3,
  );
});

let tenths = null;
testBackends('the mean of ten million float32 tenths is a tenth along either dimension', (t) => {
  tenths ??= new Float32Array(1e7).fill(0.1);
  for (const [shape, dim] of [
    [[5e6, 2], 0],
    [[2, 5e6], 1],
    [[1e4, 1e3], 0],
    [[1e7, 1], 0],
  ]) {
    const { data } = mean(array(tenths, { shape }), { dims: [dim] });
    same(t, data, tenths.subarray(0, shape[1 - dim]), `${shape}`);
  }
});
