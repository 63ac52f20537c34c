import { fc, property, test } from '@numlet/testing';
import { cycle, draws } from '../../random/test/suite.ts';
import cells from './fixtures/cells.json' with { type: 'json' };

const DRAWS = 50_000;

/** Pearson's statistic, as a standard normal deviate by Wilson and Hilferty's cube root. */
export function misfit(tally: readonly number[], chances: readonly number[]): number {
  const count = tally.reduce((sum, n) => sum + n);
  const statistic = tally.reduce((sum, n, i) => sum + (n - count * chances[i]) ** 2 / (count * chances[i]), 0);
  const df = tally.length - 1;
  return (Math.cbrt(statistic / df) - 1 + 2 / (9 * df)) / Math.sqrt(2 / (9 * df));
}

const positive = fc.double({ min: Number.MIN_VALUE, max: Number.MAX_VALUE, noNaN: true });
const PARAMETERS = {
  lognormal: [fc.double({ noNaN: true, noDefaultInfinity: true }), positive],
  binomial: [positive.map(Math.ceil), fc.double({ min: 0, max: 1, noNaN: true })],
};

const SUPPORT = {
  beta: (x) => x <= 1,
  poisson: (x) => Number.isInteger(x),
  binomial: (x, [n]) => Number.isInteger(x) && x <= n,
};

export function testFit(name: string, f): void {
  const anyParameters = fc.tuple(...(PARAMETERS[name] ?? cells[name][0].params.map(() => positive)));
  const isInside = (x, params) => x >= 0 && !Object.is(x, -0) && (SUPPORT[name]?.(x, params) ?? true);

  test(`${name}: fits its distribution at tiny, ordinary and huge parameters`, (t) => {
    for (const [seed, { params, cdf }] of cells[name].entries()) {
      const draw = f.factory(...params, { seed: seed + 1 });
      const edges = Float64Array.from([...cdf.map(([edge]) => edge), Infinity]);
      const levels = [0, ...cdf.map(([, level]) => level), 1];
      const tally = new Array(edges.length).fill(0);
      for (let i = 0; i < DRAWS; i++) {
        let cell = 0;
        for (const x = draw(); x > edges[cell]; ) cell++;
        tally[cell]++;
      }
      const z = misfit(
        tally,
        tally.map((_, i) => levels[i + 1] - levels[i]),
      );
      t.ok(z < 4, `${params}: ${z}`);
    }
  });

  test(`${name}: at any valid parameters, stays in its support and takes few uniform draws`, (t) => {
    const { PRNG } = f.factory({ seed: 1 });
    const claim = (params) => {
      let used = 0;
      const prng = () => {
        used++;
        return PRNG();
      };
      return draws(f.factory(...params, { prng }), 50).every((x) => isInside(x, params)) && used < 7 * 50;
    };
    property(t, fc.property(anyParameters, claim), 200);
  });

  test(`${name}: stays in its support at the ends of the generator's range`, (t) => {
    const ends = [0, 1 - 2 ** -53];
    for (const { params } of cells[name]) {
      const patterns = ends.flatMap((a) =>
        ends.flatMap((b) => [
          [a, b, 0.5, 0.5, 0.5],
          [0.5, 0.5, a, b, 0.5, 0.5, 0.5],
        ]),
      );
      const values = patterns.flatMap((pattern) => draws(f.factory(...params, { prng: cycle(pattern) }), 7));
      t.ok(
        values.every((x) => isInside(x, params)),
        `${params}`,
      );
    }
  });
}
