import grev from '@numlet/blas-ext-base-grev';
import { test } from '@numlet/testing';
import { COLLECTIONS, refusesBadArguments } from '@numlet/testing/collections';
import { testInPlace } from '../../../../../base/families/blas/vectors/test/suite.ts';

testInPlace(
  'grev',
  grev,
  COLLECTIONS,
  (...args) => args,
  (x, places) => {
    const values = places.map((i) => x[i]);
    for (const i of places) x[i] = values.pop();
  },
);

test('grev refuses bad arguments', (t) => {
  const make = (values) => values;
  refusesBadArguments(t, grev.ndarray, [2, [1, 2], 1, 0], make);
});
