import array from '@numlet/ndarray-array';
import transpose from '@numlet/ndarray-transpose';
import chi2test from '@numlet/stats-chi2test';
import { same, test, throws } from '@numlet/testing';
import { near, testAgainstTable } from '../../../base/families/stats/inference/test/suite.ts';

testAgainstTable('chi2test', chi2test);

const TABLE = [
  [60, 2, 5],
  [3, 55, 4],
];

test('chi2test: has a p-value far in the tail, from any kind of table', (t) => {
  const turned = transpose(array([0, 1, 2].map((j) => TABLE.map((row) => row[j]))));
  for (const x of [TABLE, TABLE.map((row) => Int32Array.from(row)), array(TABLE), turned, structuredClone(turned)])
    near(t, chi2test(x).pValue, 1.21694426395852e-22);
});

test('chi2test: gives the expected frequencies', (t) => {
  const result = chi2test([
    [3, 5],
    [14, 2],
    [3, 5],
  ]);
  same(t, [...result.expected.shape, result.expected.get(1, 0)], [3, 2, 10]);
  t.deepEqual(result.toJSON().expected, [
    [5, 3],
    [10, 6],
    [5, 3],
  ]);
  t.equal(`${result}`, result.print());
});

test('chi2test: refuses what is not a table of counts', (t) => {
  for (const bad of [0.5, -1, NaN, null])
    throws(
      t,
      () =>
        chi2test([
          [1, 2],
          [bad, 3],
        ]),
      TypeError,
      /x\[1\]\[0\] must be/,
    );
  for (const x of [null, [1, 2], array([1, 2])]) throws(t, () => chi2test(x), TypeError, /must be an array/);
  for (const x of [
    [],
    [[1, 2]],
    [[1], [2]],
    [
      [1, 2],
      [1, 2, 3],
    ],
  ])
    throws(t, () => chi2test(x), RangeError, /must be/);
  throws(
    t,
    () =>
      chi2test([
        [1, 0],
        [2, 0],
      ]),
    RangeError,
    /the total of column 1 must be positive/,
  );
  throws(t, () => chi2test(TABLE, { correction: false }), TypeError, /use correct/);
});
