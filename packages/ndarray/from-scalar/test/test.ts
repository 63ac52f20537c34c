import fromScalar from '@numlet/ndarray-from-scalar';
import { test, throws } from '@numlet/testing';
import { ALL_DTYPES, castAll, identical, sameArray } from '@numlet/testing/ndarray';

test('the dtype follows the value, unless one is given', (t) => {
  for (const dtype of ['float64', 'bool', 'complex128', 'complex64']) {
    const [value] = castAll(dtype, [{ re: 1, im: 2 }]);
    t.equal(fromScalar(value).dtype, dtype);
    sameArray(t, fromScalar(value), [], [value]);
  }
  for (const dtype of ALL_DTYPES) t.ok(identical(fromScalar(2.5, { dtype }).get(), castAll(dtype, [2.5])[0]), dtype);
  t.deepEqual([fromScalar(null).dtype, fromScalar(null).get()], ['generic', null]);
  const x = fromScalar(1, { order: 'column-major', readonly: true });
  t.deepEqual([x.order, x.flags.READONLY], ['column-major', true]);
  throws(t, () => fromScalar('1', { dtype: 'int8' }), TypeError);
  throws(t, () => fromScalar(1, 'int8'), TypeError);
});
