import ones from '@numlet/ndarray-ones';
import { test, throws } from '@numlet/testing';
import { NUMERIC_DTYPES, sameArray, subscriptsOf } from '@numlet/testing/ndarray';

test('every element is one, in every numeric dtype', (t) => {
  for (const dtype of NUMERIC_DTYPES) {
    for (const shape of [[], [0, 2], [7], [2, 3]]) {
      const x = ones(shape, { dtype, order: 'column-major' });
      sameArray(
        t,
        x,
        shape,
        subscriptsOf(shape).map(() => 1),
      );
      t.deepEqual([x.dtype, x.order], [dtype, 'column-major']);
    }
  }
});

test('the options are those of zeros', (t) => {
  t.deepEqual([ones(2).dtype, ones(2, { readonly: true }).flags.READONLY], ['float64', true]);
  throws(t, () => ones(2, { dtype: 'bool' }), TypeError);
  throws(t, () => ones(2, 3), TypeError);
  throws(t, () => ones([-1]), TypeError);
});
