import reshape from '@numlet/ndarray-reshape';
import transpose from '@numlet/ndarray-transpose';
import zeros from '@numlet/ndarray-zeros';
import { random, test, throws } from '@numlet/testing';
import {
  ALL_DTYPES,
  describeView,
  foreign,
  pick,
  randomShape,
  randomView,
  sameArray,
  subscriptsOf,
  valuesOf,
} from '@numlet/testing/ndarray';

function randomFactors(rand, size) {
  const shape = [];
  for (let left = size; left > 1; left /= shape.at(-1)) {
    shape.push(
      pick(
        rand,
        Array.from({ length: left }, (_, i) => i + 1).filter((n) => left % n === 0),
      ),
    );
  }
  return size === 0 ? [2, 0] : shape;
}

const reversed = (x) => ({ ...foreign(x), shape: x.shape.reverse(), strides: x.strides.reverse() });

test('the elements keep their sequence, and are copied only where no strides would do', (t) => {
  const rand = random(1);
  for (const dtype of ALL_DTYPES) {
    for (let run = 0; run < 15; run++) {
      const x = randomView(rand, dtype, randomShape(rand));
      const shape = randomFactors(rand, x.length);
      const y = reshape(x, shape.length > 0 && run % 2 ? shape.with(-1, -1) : shape);
      sameArray(t, y, shape, valuesOf(x), `${describeView(x)} to ${shape}`);
      sameArray(
        t,
        reversed(reshape(foreign(x), shape, { order: 'column-major' })),
        shape.toReversed(),
        valuesOf(reversed(x)),
      );

      const places = valuesOf({ ...foreign(x), data: Array.from({ length: x.data.length }, (_, i) => i) });
      const steps = zeros(shape).strides.map((step, d) => (shape[d] > 1 ? places[step] - places[0] : 0));
      const even = subscriptsOf(shape).every(
        (list, k) => list.reduce((sum, i, d) => sum + i * steps[d], places[0]) === places[k],
      );
      t.equal(y.data === x.data, even);
    }
  }
});

test('the result is read-only if x is, and bad shapes throw', (t) => {
  const x = zeros([2, 3]);
  t.deepEqual([reshape(x, 6).flags.READONLY, reshape(transpose(x), 6).flags.READONLY], [false, true]);
  for (const shape of [[4], [4, -1], [-1, -1], [0, -1], []]) throws(t, () => reshape(x, shape), RangeError);
  throws(t, () => reshape(zeros(0), [0, -1]), RangeError);
  for (const shape of [[-2, -3], [1.5, 4], undefined]) throws(t, () => reshape(x, shape), TypeError);
});
