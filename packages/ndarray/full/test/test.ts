import Complex64 from '@numlet/complex-float32-ctor';
import array from '@numlet/ndarray-array';
import fromScalar from '@numlet/ndarray-from-scalar';
import full from '@numlet/ndarray-full';
import { random, same, test, throws } from '@numlet/testing';
import { ALL_DTYPES, castAll, randomValue, sameArray, subscriptsOf } from '@numlet/testing/ndarray';

test('every element is the value, in every dtype', (t) => {
  const rand = random(1);
  for (const dtype of ALL_DTYPES) {
    for (const shape of [[], [0, 2], [7], [2, 3]]) {
      const [value] = castAll(dtype, [randomValue(rand, dtype)]);
      const x = full(shape, value, { dtype, order: 'column-major' });
      sameArray(
        t,
        x,
        shape,
        subscriptsOf(shape).map(() => value),
      );
      t.deepEqual([x.dtype, x.order], [dtype, 'column-major']);
    }
  }
});

test('the value decides the default dtype', (t) => {
  const given = [-0, null, 3n, fromScalar(4), true, new Complex64(1, 2), { re: 1, im: 2 }];
  t.deepEqual(
    given.map((value) => full(1, value).dtype),
    ['float64', 'float64', 'float64', 'float64', 'bool', 'complex64', 'complex128'],
  );
  same(
    t,
    given.slice(0, 4).map((value) => full(2, value).get(1)),
    [-0, NaN, 3, 4],
  );
  t.deepEqual(full(2, 'a', { dtype: 'generic', readonly: true }).data, ['a', 'a']);
});

test('a value that the dtype does not hold is refused', (t) => {
  for (const value of [undefined, '1', [1], array([1]), { dtype: 'int8' }, 2n ** 53n + 1n])
    throws(t, () => full(2, value), TypeError, /^full: value must be/);
  for (const value of [0.5, 128, NaN, null]) throws(t, () => full(2, value, { dtype: 'int8' }), TypeError);
  throws(t, () => full(2, 2, { dtype: 'bool' }), TypeError);
});
