import normal from '@numlet/random-base-normal';
import uniform from '@numlet/random-base-uniform';
import { close, fc, property, same, test } from '@numlet/testing';
import quantiles from './fixtures/quantiles.json' with { type: 'json' };
import { cycle, draws } from './suite.ts';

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

const quantile = (u: number): number => normal.factory(0, 1, { prng: cycle([u]) })();

test('normal: is the normal quantile of the draw, to the farthest tail, and symmetric', (t) => {
  for (const [u, z] of quantiles.pairs) {
    close(t, quantile(u), z, 4 * Number.EPSILON * Math.abs(z), `u = ${u}`);
    t.equal(quantile(1 - 2 ** -53 - u), -quantile(u));
  }
});

test("normal: does not depend on the engine's transcendental functions", (t) => {
  const run = () => draws(normal.factory(0, 1, { seed: 1 }), 1000);
  const expected = run();
  const names = ['log', 'log2', 'log10', 'log1p', 'exp', 'expm1', 'sin', 'cos', 'pow'];
  const originals = Object.fromEntries(names.map((name) => [name, Math[name]]));
  let actual: number[];
  try {
    for (const name of names) Math[name] = () => NaN;
    actual = run();
  } finally {
    Object.assign(Math, originals);
  }
  same(t, actual, expected);
});
