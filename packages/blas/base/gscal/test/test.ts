import gscal from '@numlet/blas-base-gscal';
import { same, test } from '@numlet/testing';
import { COLLECTIONS, list, refusesBadArguments } from '@numlet/testing/collections';
import { testInPlace } from '../../../../base/families/blas/vectors/test/suite.ts';

testInPlace(
  'gscal',
  gscal,
  COLLECTIONS,
  (N, ...x) => [N, -2, ...x],
  (x, places) => {
    for (const i of places) x[i] *= -2;
  },
);

test('a missing element becomes NaN', (t) => {
  for (const kind of ['plain arrays', 'get/set arrays'])
    same(t, list(gscal(5, 2, COLLECTIONS[kind]([null, 1, null, 1, null]), 1)), [NaN, 2, NaN, 2, NaN]);
  same(t, gscal(1, 1, [null], 1), [null]);
});

test('gscal refuses bad arguments', (t) => {
  const make = (values) => values;
  refusesBadArguments(t, gscal.ndarray, [2, 5, [1, 2], 1, 0], make, [1]);
});
