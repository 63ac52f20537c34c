import array from '@numlet/ndarray-array';
import copy from '@numlet/ndarray-copy';
import stack from '@numlet/ndarray-stack';
import transpose from '@numlet/ndarray-transpose';
import zeros from '@numlet/ndarray-zeros';
import { random, same, test, testBackends, throws } from '@numlet/testing';
import { ALL_DTYPES, pick, randomShape, randomView, sameArray, subscriptsOf, writes } from '@numlet/testing/ndarray';

testBackends('stack agrees with the reference on random views', (t) => {
  const rand = random(1);
  for (const dtype of ALL_DTYPES) {
    for (let count = 1; count < 4; count++) {
      const base = randomShape(rand);
      const dim = Math.floor(rand() * (base.length + 1));
      const arrays = Array.from({ length: count }, () => randomView(rand, dtype, base));
      const shape = base.toSpliced(dim, 0, count);
      const expected = subscriptsOf(shape).map((at) => arrays[at[dim]].get(...at.toSpliced(dim, 1)));
      sameArray(t, stack(arrays, { dim: count % 2 ? dim : dim - shape.length }), shape, expected);
      const out = randomView(rand, dtype, shape, { writable: true });
      writes(t, out, expected, () => stack.assign(arrays, out, { dim }));
    }
  }
});

testBackends('long columns are interleaved, band by band', (t) => {
  for (const [shape, Type] of [
    [[25001], Float64Array],
    [[301, 50], Float32Array],
    [[1, 12000], Int16Array],
  ]) {
    const size = shape.reduce((a, b) => a * b);
    const columns = [0, 1, 2].map((k) =>
      array(
        new Type(size).map((_, i) => 3 * i + k),
        { shape },
      ),
    );
    same(
      t,
      stack(columns, { dim: -1 }).data,
      new Type(3 * size).map((_, i) => i),
    );
  }
});

testBackends('any number of vectors become columns, in either order', (t) => {
  const rand = random(2);
  for (let count = 1; count < 10; count++) {
    const [dtype, length] = count === 5 ? ['float32', 7000] : [pick(rand, ALL_DTYPES), 5];
    const vectors = Array.from({ length: count }, () => copy(randomView(rand, dtype, [length])));
    const expected = subscriptsOf([length, count]).map(([i, k]) => vectors[k].get(i));
    sameArray(t, stack(vectors, { dim: 1 }), [length, count], expected, `${count} of ${dtype}`);
    sameArray(t, transpose(stack(vectors, { order: 'column-major' })), [length, count], expected);
  }
});

test('the shapes must be the same', (t) => {
  sameArray(
    t,
    stack([
      [1, 2],
      [3, 4],
    ]),
    [2, 2],
    [1, 2, 3, 4],
  );
  throws(t, () => stack([[1, 2], [3]]), RangeError, 'stack: arrays[1] must have shape [2], but has [1]');
  throws(t, () => stack([[1]], { dim: 2 }), RangeError);
  throws(t, () => stack([zeros(new Array(32).fill(1))]), RangeError);
  throws(t, () => stack([[1]], { axis: 1 }), TypeError, /use dim/);
});
