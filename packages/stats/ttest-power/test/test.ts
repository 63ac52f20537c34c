import ttestPower from '@numlet/stats-ttest-power';
import ttest2 from '@numlet/stats-ttest2';
import { test, throws } from '@numlet/testing';
import { assertRate, experiments, near, normals } from '../../../base/families/stats/inference/test/suite.ts';

test('ttestPower: agrees with mpmath, and finds the size and the effect again', (t) => {
  for (const [{ effect, n, ...design }, power] of experiments.ttestPower) {
    const label = JSON.stringify({ effect, n, ...design });
    near(t, ttestPower({ effect, n, ...design }), power, 1e-12, label);
    if (power < design.alpha) continue;
    near(t, ttestPower({ effect, power, ...design }), n, 1e-10, label);
    near(t, ttestPower({ n, power, ...design }), effect, 1e-10, label);
  }
});

test('ttestPower: is the rate at which the test rejects', (t) => {
  const draw = normals(3);
  const rejects = () =>
    ttest2(
      draw(6).map((value) => value + 1.2),
      draw(6),
      { variance: 'equal' },
    ).rejected;
  assertRate(t, ttestPower({ effect: 1.2, n: 6 }), 3000, rejects, 'power');
});

test('ttestPower: reaches its limits', (t) => {
  near(t, ttestPower({ effect: 0, n: 9 }), 0.05);
  near(t, ttestPower({ effect: 0, n: 9, alternative: 'less' }), 0.05);
  t.deepEqual(
    [1e6, 1e200, -1e200].map((effect) => Math.round(1e12 * ttestPower({ effect, n: 5, alternative: 'greater' }))),
    [1e12, 1e12, 0],
  );
  t.equal(ttestPower({ effect: 30, power: 0.8 }), 2);
  // The normal limit, 2 (z(0.95) + z(0.5))^2 / effect^2.
  near(t, ttestPower({ effect: 1e-12, power: 0.5, alternative: 'greater' }), 2e24 * 1.6448536269514722 ** 2, 1e-11);
});

test('ttestPower: refuses a question with no answer', (t) => {
  for (const design of [undefined, { n: 5 }, { effect: 1, n: 5, power: 0.5 }])
    throws(t, () => ttestPower(design), TypeError, /give two of/);
  for (const design of [
    { n: 1, effect: 1 },
    { n: 5, power: 80 },
    { n: 5, power: 0.05 },
    { n: 5, effect: 1, alpha: 0.95 },
    { effect: 0, power: 0.8 },
    { effect: 1, power: 0.8, alternative: 'less' },
  ])
    throws(t, () => ttestPower(design), RangeError, /must be/);
  throws(t, () => ttestPower({ effect: 1e-200, power: 0.8 }), RangeError, /range of float64/);
  throws(t, () => ttestPower({ delta: 1, n: 5 }), TypeError, /use effect/);
  throws(t, () => ttestPower({ effect: 1, n: 5, type: 'two.sample' }), TypeError, /options.type/);
  throws(t, () => ttestPower({ effect: NaN, n: 5, power: 0.8 }), TypeError, /options.effect/);
});
