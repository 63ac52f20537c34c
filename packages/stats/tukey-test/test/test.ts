import ttest2 from '@numlet/stats-ttest2';
import tukeyTest from '@numlet/stats-tukey-test';
import { close, same, test, throws } from '@numlet/testing';
import {
  assertRate,
  data,
  experiments,
  near,
  normals,
  testGroupForms,
  testInvariance,
} from '../../../base/families/stats/inference/test/suite.ts';

testGroupForms('tukeyTest', tukeyTest);
testInvariance('tukeyTest', (map) => tukeyTest(data.U.map(map), data.T));

test("tukeyTest: agrees with R's TukeyHSD, to the digits of its studentised range", (t) => {
  const { x, groups, difference, lower, upper, pValue } = experiments.tukeyTest;
  const { comparisons, print, ...result } = tukeyTest(x, groups, { alpha: 0.1 });
  same(
    t,
    comparisons.map((pair) => pair.groups.join('-')),
    ['b-a', 'c-a', 'c-b'],
  );
  for (const [k, pair] of comparisons.entries()) {
    near(t, pair.difference, difference[k]);
    close(t, pair.pValue, pValue[k], 1e-8);
    for (const [side, limits] of [lower, upper].entries()) close(t, pair.ci[side], limits[k], 1e-6);
  }
  t.equal(result.pValue, Math.min(...comparisons.map((pair) => pair.pValue)));
  t.match(print({ digits: 2 }), /difference +lower +upper +pValue\nb - a .*90% confidence/s);
});

test('tukeyTest: for two groups it is the pooled t-test, in the far tail too', (t) => {
  const x = Array.from({ length: 21 }, (_, i) => i - 10);
  const y = x.map((value) => value + 30 * Math.sqrt(38.5 / 21));
  const { statistic, pValue, df, comparisons } = tukeyTest([x, y]);
  near(t, statistic, 30);
  t.equal(df, 40);
  near(t, pValue, 2.2545061807805e-23, 1e-12);
  near(t, comparisons[0].ci[0], ttest2(y, x, { variance: 'equal' }).ci[0], 1e-12);
});

test('tukeyTest: its intervals hold together at their stated rate', (t) => {
  const draw = normals(2);
  const holds = () =>
    tukeyTest([draw(4), draw(4), draw(4)], { alpha: 0.3 }).comparisons.every(({ ci }) => ci[0] < 0 && ci[1] > 0);
  assertRate(t, 0.7, 200, holds, 'coverage');
});

test('tukeyTest: sorts numeric labels as numbers, and is strict', (t) => {
  same(t, tukeyTest([1, 2, 3, 5], [10, 10, 9, 9]).comparisons[0].groups, ['10', '9']);
  same(
    t,
    [
      tukeyTest([
        [1, 1],
        [1, 1],
      ]).pValue,
      tukeyTest([[1, 1], [1, 1], [2]]).pValue,
    ],
    [NaN, 0],
  );
  throws(t, () => tukeyTest([[1, 2], [3]], { conf_level: 0.9 }), TypeError, /use alpha/);
  throws(t, () => tukeyTest([[1, 2], [3]], {}, 1), TypeError, /after the options/);
  throws(t, () => tukeyTest(Array(101).fill([1, 2])), RangeError, /at most 100/);
});
