import zerosLike from '@numlet/ndarray-zeros-like';
import { random, test, throws } from '@numlet/testing';
import { ALL_DTYPES, foreign, randomShape, randomView } from '@numlet/testing/ndarray';

test('zerosLike copies the description of any ndarray, and none of its elements', (t) => {
  const rand = random(1);
  for (const dtype of ALL_DTYPES.filter((name) => name !== 'bool')) {
    const own = randomView(rand, dtype, randomShape(rand));
    for (const x of [own, foreign(own)]) {
      const y = zerosLike(x);
      t.deepEqual(
        [y.dtype, y.shape, y.order, y.offset, y.data.length],
        [dtype, own.shape, own.order, 0, own.shape.reduce((a, b) => a * b, 1)],
      );
      t.ok(
        [...y.data].every((value) => (value.re === undefined ? !value : !value.re && !value.im)),
        dtype,
      );
    }
  }
});

test('options replace what x has', (t) => {
  const y = zerosLike(new Int8Array(2), {
    shape: [2, 3],
    dtype: 'float32',
    order: 'column-major',
    mode: 'clamp',
    readonly: true,
  });
  t.deepEqual([y.dtype, y.strides, y.get(9, 9), y.flags.READONLY], ['float32', [1, 2], 0, true]);
});

test('bad arguments throw', (t) => {
  for (const bad of [undefined, null, {}]) throws(t, () => zerosLike(bad), TypeError, /^zerosLike: x/);
  for (const bad of [5, { shape: [-1] }, { order: 'C' }, { dtype: 'bool' }])
    throws(t, () => zerosLike([1], bad), TypeError);
});
