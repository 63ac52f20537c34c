import array from '@numlet/ndarray-array';
import ndarray from '@numlet/ndarray-ctor';
import median from '@numlet/stats-median';
import { fc, property, same, test } from '@numlet/testing';
import * as oracles from '../../../base/engine/reduce/test/oracles.ts';
import { gives, testReduction } from '../../../base/engine/reduce/test/suite.ts';

testReduction(median, oracles.median, { rule: 'float', zero: false });

test('median agrees with a sort', (t) => {
  const lane = fc.array(fc.oneof(fc.integer({ min: -3, max: 3 }), fc.integer()), {
    minLength: 1,
    maxLength: 400,
    size: 'max',
  });
  property(
    t,
    fc.property(lane, (values) => median(array(values)).get() === oracles.median(values)),
  );
});

test('median takes the patterns that make a simple selection quadratic, and leaves them alone', (t) => {
  const N = 100_000;
  const patterns = {
    rising: (i) => i,
    falling: (i) => -i,
    equal: () => 7,
    'two values': (i) => i % 2,
    'organ pipe': (i) => Math.min(i, N - i),
    sawtooth: (i) => i % 1250,
    'least where the first pivot is sought': (i) => (i % Math.floor((N - 1) / 8) === 0 ? -i : (i * 7919) % N),
  };
  for (const [name, pattern] of Object.entries(patterns)) {
    const data = new Float64Array(N).map((_, i) => pattern(i));
    const before = data.slice();
    t.equal(median(array(data)).get(), oracles.median(before), name);
    same(t, data, before, 'the input');
  }
});

test('median takes a flat array', (t) => {
  t.equal(median([4, 1, 3, 2]), 2.5);
  t.equal(median(Float64Array.of(3, 1, 2)), 2);
  t.equal(median([1, null, 3]), NaN);
  t.equal(median([1, true, 3n]), 1);
});

test('the median of finite values is finite, and a gap gives NaN', (t) => {
  gives(t, median, [1.6e308, 1.6e308], 1.6e308);
  gives(t, median, [Number.MIN_VALUE, Number.MIN_VALUE], Number.MIN_VALUE);
  gives(t, median, [-0, -0], -0);
  t.equal(median(ndarray('generic', [1, null, 3], [3], [1], 0, 'row-major')).get(), NaN);
  t.equal(median(ndarray('generic', [true, false], [2], [1], 0, 'row-major')).get(), 0.5);
});
