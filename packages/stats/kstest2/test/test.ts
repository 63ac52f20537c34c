import kstest2 from '@numlet/stats-kstest2';
import { fc, property, test, throws } from '@numlet/testing';
import { testAgainstTable } from '../../../base/families/stats/inference/test/suite.ts';

testAgainstTable('kstest2', kstest2, true);

/** The statistic for each alternative, times the product of the lengths. */
function distancesOf(x, y) {
  const upTo = (sample, limit) => sample.filter((value) => value <= limit).length;
  const gaps = [...x, ...y].map((limit) => upTo(x, limit) * y.length - upTo(y, limit) * x.length);
  return { greater: Math.max(...gaps), less: -Math.min(...gaps), 'two-sided': Math.max(...gaps.map(Math.abs)) };
}

test('kstest2: is exact over all divisions of the values, with any ties', (t) => {
  const sample = fc.array(fc.nat(6), { minLength: 1, maxLength: 5 });
  property(
    t,
    fc.property(sample, sample, (x, y) => {
      const all = [...x, ...y];
      const outcomes = Array.from({ length: 2 ** all.length }, (_, mask) =>
        [1, 0].map((side) => all.filter((_, i) => ((mask >> i) & 1) === side)),
      )
        .filter(([first]) => first.length === x.length)
        .map(([first, second]) => distancesOf(first, second));
      return Object.entries(distancesOf(x, y)).every(([alternative, distance]) => {
        const { pValue, statistic } = kstest2(x, y, { alternative });
        const share = outcomes.filter((outcome) => outcome[alternative] >= distance).length / outcomes.length;
        return statistic === distance / (x.length * y.length) && Math.abs(pValue - share) <= 1e-14 * share;
      });
    }),
  );
});

test('kstest2: has a limit on exact tests, and is approximate in large samples', (t) => {
  const x = Float64Array.from({ length: 100001 }, (_, i) => i);
  throws(t, () => kstest2(x, x, { exact: true }), RangeError, /at most 1e10/);
  const { exact, pValue } = kstest2(x, x);
  t.deepEqual([exact, pValue], [false, 1]);
});
