import BooleanArray from '@numlet/array-bool';
import broadcastArray from '@numlet/ndarray-broadcast-array';
import nonzero from '@numlet/ndarray-nonzero';
import zeros from '@numlet/ndarray-zeros';
import { random, same, test, testBackends, throws } from '@numlet/testing';
import { ALL_DTYPES, describeView, pick, randomShape, randomView, sameArray, valuesOf } from '@numlet/testing/ndarray';

const truthy = (value) => Boolean(typeof value === 'object' ? value.re || value.im : value);

testBackends('nonzero agrees with the reference on random views', (t) => {
  const rand = random(1);
  const value = () => pick(rand, [0, -0, NaN, 2, -1]);
  for (const dtype of ALL_DTYPES) {
    for (let run = 0; run < 4; run++) {
      const x = randomView(rand, dtype, run ? randomShape(rand) : [15, 21], { value });
      const expected = valuesOf(x).flatMap((element, i) => (truthy(element) ? [i] : []));
      sameArray(t, nonzero(x), [expected.length], expected, describeView(x));
    }
  }
});

testBackends('a long mask is split between threads', (t) => {
  const bytes = new Uint8Array(210_000).map((_, i) => +(i % 3 === 1));
  same(
    t,
    nonzero(new BooleanArray(bytes.buffer)).data,
    new Int32Array(70_000).map((_, k) => 3 * k + 1),
  );
});

test('the positions are int32, which limits the size', (t) => {
  t.equal(nonzero([]).dtype, 'int32');
  throws(t, () => nonzero(1), TypeError);
  throws(t, () => nonzero(broadcastArray(zeros(1), [2 ** 31 + 1])), RangeError, /at most 2\^31/);
});
