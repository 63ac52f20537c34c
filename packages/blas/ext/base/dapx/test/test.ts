import dapx from '@numlet/blas-ext-base-dapx';
import { test } from '@numlet/testing';
import { refusesBadArguments } from '@numlet/testing/collections';
import { FLOAT64, testInPlace } from '../../../../../base/families/blas/vectors/test/suite.ts';

testInPlace(
  'dapx',
  dapx,
  FLOAT64,
  (N, ...x) => [N, 0.1, ...x],
  (x, places) => {
    for (const i of places) x[i] += 0.1;
  },
);

test('adding 0 leaves -0 alone', (t) => t.equal(dapx(1, 0, Float64Array.of(-0), 1)[0], -0));

test('dapx refuses bad arguments', (t) => {
  const make = FLOAT64.Float64Arrays;
  refusesBadArguments(t, dapx.ndarray, [2, 5, make([1, 2]), 1, 0], make, [1]);
});
