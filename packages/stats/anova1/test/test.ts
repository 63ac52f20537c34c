import anova1 from '@numlet/stats-anova1';
import { test, throws } from '@numlet/testing';
import {
  data,
  testAgainstTable,
  testGroupForms,
  testInvariance,
} from '../../../base/families/stats/inference/test/suite.ts';

testAgainstTable('anova1', anova1);
testGroupForms('anova1', anova1);
testInvariance('anova1', (map) => anova1(data.U.map(map), data.T));

test('anova1: gives the table, and each group by its label', (t) => {
  const day = new Date(0);
  const { treatment, error, means } = anova1([1, 3, 5, 7, 9], [1, '1', '__proto__', '__proto__', day]);
  t.deepEqual(
    [treatment, error],
    [
      { df: 2, ss: 36, ms: 18 },
      { df: 2, ss: 4, ms: 2 },
    ],
  );
  t.deepEqual(Object.entries(means), [
    ['1', { mean: 2, sampleSize: 2, SD: Math.SQRT2 }],
    ['__proto__', { mean: 6, sampleSize: 2, SD: Math.SQRT2 }],
    [day.toJSON(), { mean: 9, sampleSize: 1, SD: 0 }],
  ]);
});

test('anova1: refuses labels that make no groups', (t) => {
  for (const factor of [
    [1, 1, 1],
    [1, 2, 3],
    [1, 2],
  ])
    throws(t, () => anova1([1, 2, 3], factor), RangeError, /^anova1: the/);
  for (const label of [null, undefined, NaN, {}, new Date(NaN)])
    throws(t, () => anova1([1, 2, 3], [1, 1, label]), TypeError, /factor\[2\] must be/);
});
