import dfill from '@numlet/blas-ext-base-dfill';
import { test } from '@numlet/testing';
import { refusesBadArguments } from '@numlet/testing/collections';
import { FLOAT64, testInPlace } from '../../../../../base/families/blas/vectors/test/suite.ts';

testInPlace(
  'dfill',
  dfill,
  FLOAT64,
  (N, ...x) => [N, -0, ...x],
  (x, places) => {
    for (const i of places) x[i] = -0;
  },
);

test('dfill refuses bad arguments', (t) => {
  const make = FLOAT64.Float64Arrays;
  refusesBadArguments(t, dfill.ndarray, [2, 5, make([1, 2]), 1, 0], make, [1]);
});
