import normal from '@numlet/random-base-normal';
import { close, same, test } from '@numlet/testing';
import quantiles from '../../../../base/families/random/random/test/fixtures/quantiles.json' with { type: 'json' };
import { cycle, draws, testScalar } from '../../../../base/families/random/random/test/suite.ts';

testScalar('normal', normal, 'normal');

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
