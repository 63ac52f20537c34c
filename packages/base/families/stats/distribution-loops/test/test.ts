import { countLoop, nativeLoop } from '@numlet/base-distribution-loops';
import { status } from '@numlet/base-native';
import cdf from '@numlet/stats-base-dists-gamma-cdf';
import { same, test, testBackends } from '@numlet/testing';

testBackends('nativeLoop: a long array gets the values of scalar calls, in place too', (t) => {
  const x = Float64Array.from({ length: 20_000 }, (_, i) => i / 2000);
  const isRight = (value, i) => Math.abs(value - cdf.upper(x[i], 2.5, 2)) <= 1e-14 * value;
  t.ok(cdf.upper(x, 2.5, 2).every(isRight));
  t.ok(cdf.upper([...x], 2.5, 2).every(isRight));
  const out = new Float64Array(x.length);
  t.equal(nativeLoop('gamma.cdf', x, out, [2.5, 2, true, false]), status().backend !== 'js', 'it runs where it can');
});

test('countLoop: a count is computed once, and those that share a place are kept apart', (t) => {
  let calls = 0;
  const times = (x, a) => {
    calls++;
    return x * a;
  };
  const loop = (x, out, ...rest) => countLoop(times, x, out, rest);
  const repeated = Float64Array.from({ length: 1000 }, (_, i) => (i % 10) - 3);
  t.ok(loop(repeated, repeated, 2, false, false));
  t.deepEqual([calls, repeated[0], repeated[999]], [10, -6, 12]);

  const odd = [0, 4096, 0.5, NaN, Infinity, -Infinity, 2 ** 32, 1e300, -1, 4095];
  const x = Float64Array.from({ length: 100 }, (_, i) => odd[i % odd.length]);
  const out = new Float64Array(x.length);
  loop(x, out, 3, false, false);
  same(
    t,
    [...out],
    [...x].map((value) => 3 * value),
  );
  t.notOk(loop(x.subarray(0, 3), out.subarray(0, 3), 3, false, false), 'it declines a short array');
});
