import uniform from '@numlet/random-base-uniform';
import { fc, property, same, test } from '@numlet/testing';
import { cycle, draws, testScalar } from '../../../../base/families/random/random/test/suite.ts';

testScalar('uniform', uniform, 'uniform');

test('uniform: stays in [a, b) for all finite bounds, however near or far apart', (t) => {
  const finite = fc.double({ noNaN: true, noDefaultInfinity: true });
  const inside = (a, b) =>
    draws(uniform.factory(a, b, { prng: cycle([0, 0.3, 0.5, 0.8, 1 - 2 ** -53]) }), 5).every((x) => x >= a && x < b);
  property(
    t,
    fc.property(finite, finite, (x, y) => x === y || inside(Math.min(x, y), Math.max(x, y))),
    1000,
  );
  t.ok(inside(1, 1 + Number.EPSILON));
  t.equal(
    uniform.factory(1, 2, { prng: () => 1 - 2 ** -53 })(),
    2 - Number.EPSILON,
    'just below b, where the sum is b',
  );
  const max = Number.MAX_VALUE;
  same(t, draws(uniform.factory(-max, max, { prng: cycle([0, 0.5]) }), 2), [-max, 0]);
  same(t, draws(uniform.factory(0, Infinity, { seed: 1 }), 1), [Infinity]);
});
