// Where an algorithm is written twice, for speed, these hold the two forms together.
import { lost, varianceFloat64 } from '@numlet/base-sums';
import incrmstdev from '@numlet/stats-incr-mstdev';
import incrmsum from '@numlet/stats-incr-msum';
import incrpcorr from '@numlet/stats-incr-pcorr';
import incrsum from '@numlet/stats-incr-sum';
import incrvariance from '@numlet/stats-incr-variance';
import movingStdev from '@numlet/stats-moving-stdev';
import movingSum from '@numlet/stats-moving-sum';
import nanvariance from '@numlet/stats-nanvariance';
import { random, test } from '@numlet/testing';

const next = random(1);
const x = Float64Array.from({ length: 2000 }, () => 1e6 + (next() - 0.5) * 2 ** (20 * next()));

test("the accumulators' TwoSum, which is written out, is `lost` bit for bit", (t) => {
  const totalOf = (terms) =>
    terms.reduce(([sum, error], term) => [sum + term, error + lost(sum, term, sum + term)], [0, 0]);
  const stateOf = (accumulator) => {
    for (const value of x) accumulator(value, value);
    return accumulator.toJSON().values.slice(0, 2);
  };
  t.deepEqual(stateOf(incrsum()), totalOf(x));
  for (const factory of [incrvariance, incrpcorr])
    t.deepEqual(stateOf(factory()), totalOf(x.map((value) => value - x[0])));
});

test('the blocked variance of one vector is that of many lanes', (t) => {
  for (const N of [2, 3, 511, 512, 513, 2000]) {
    const ratio = varianceFloat64(N, x, 1, 0, N - 1, 1) / nanvariance(x.subarray(0, N));
    t.ok(Math.abs(ratio - 1) < 2 ** -48, `${N}: ${ratio}`);
  }
});

test("an accumulator's window is cut into the blocks of an array's", (t) => {
  for (const [factory, routine] of [
    [incrmsum, movingSum],
    [incrmstdev, movingStdev],
  ]) {
    const accumulator = factory(7);
    t.deepEqual(x.map((value) => accumulator(value)).subarray(6), routine(x, 7).subarray(6), routine.name);
  }
});
