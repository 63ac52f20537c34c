import array from '@numlet/ndarray-array';
import ndarray from '@numlet/ndarray-ctor';
import flatten from '@numlet/ndarray-flatten';
import fromScalar from '@numlet/ndarray-from-scalar';
import transpose from '@numlet/ndarray-transpose';
import { random, test, testBackends, throws } from '@numlet/testing';
import { ALL_DTYPES, foreign, randomShape, randomView, sameArray, valuesOf } from '@numlet/testing/ndarray';

testBackends('the elements come in the order asked for', (t) => {
  const rand = random(1);
  for (const dtype of ALL_DTYPES) {
    for (let run = 0; run < 3; run++) {
      const x = randomView(rand, dtype, randomShape(rand, 1));
      const backwards = ndarray(dtype, x.data, x.shape.reverse(), x.strides.reverse(), x.offset, x.order);
      sameArray(t, flatten(foreign(x)), [x.length], valuesOf(x));
      sameArray(t, flatten(x, { order: 'column-major' }), [x.length], valuesOf(backwards));
      t.notEqual(flatten(x).data, x.data);
    }
  }
});

test('depth, order and dtype act as in stdlib', (t) => {
  const cube = array([1, 2, 3, 4, 5, 6, 7, 8], { shape: [2, 2, 2] });
  t.deepEqual(
    [0, 1, 9].map((depth) => flatten(cube, { depth }).shape),
    [[2, 2, 2], [4, 2], [8]],
  );
  sameArray(t, flatten(cube, { depth: 1, order: 'column-major' }), [4, 2], [1, 2, 5, 6, 3, 4, 7, 8]);
  const turned = transpose([
    [1, 2],
    [3, 4],
  ]);
  sameArray(t, flatten(turned, { order: 'any' }), [4], [1, 2, 3, 4]);
  sameArray(t, flatten(transpose(turned), { order: 'any' }), [4], [1, 2, 3, 4]);
  sameArray(
    t,
    flatten(array([1, 2, 3, 4], { shape: [2, 2], order: 'column-major' }), { order: 'same' }),
    [4],
    [1, 2, 3, 4],
  );
  sameArray(t, flatten(fromScalar(3)), [], [3]);
  t.deepEqual(flatten([[1], [2]], { dtype: 'int8' }).data, Int8Array.of(1, 2));
  for (const options of [{ depth: -1 }, { depth: null }, { order: 'F' }, { dtype: 'int8' }, { axis: 0 }, 'F'])
    throws(t, () => flatten(cube, options), TypeError, /^flatten: /);
});
