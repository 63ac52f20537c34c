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
const finite = fc.double({ noNaN: true, noDefaultInfinity: true });
const probability = fc.double({ min: 0, max: 1, noNaN: true });
const located = fc.tuple(finite, positive);
const ascending = (part, count) =>
  fc.array(part, { minLength: count, maxLength: count }).map((list) => list.sort((a, b) => a - b));

/** Any valid parameters, where that is not a positive number for each. */
const PARAMETERS = {
  arcsine: ascending(finite, 2).filter(([a, b]) => a < b),
  binomial: fc.tuple(positive.map(Math.ceil), probability),
  cauchy: located,
  cosine: located,
  erlang: fc.tuple(positive.map(Math.ceil), positive),
  frechet: fc.tuple(positive, positive, finite),
  geometric: fc.tuple(probability),
  gumbel: located,
  hypergeometric: ascending(
    fc.double({ min: 0, max: 53, noNaN: true }).map((bits) => Math.floor(2 ** bits) - 1),
    3,
  ).chain(([a, b, N]) => fc.constantFrom([N, a, b], [N, N - b, a], [N, b, N - a], [N, N - a, N - b])),
  laplace: located,
  levy: located,
  logistic: located,
  lognormal: located,
  negativeBinomial: fc.tuple(
    positive,
    probability.filter((p) => p > 0 && p < 1),
  ),
  triangular: ascending(finite, 3).map(([a, c, b]) => [a, b, c]),
};

const isNonNegative = (x) => x >= 0 && !Object.is(x, -0);
const isCount = (x) => isNonNegative(x) && Math.floor(x) === x;
const isNumber = (x) => x === x;
const isShare = (x) => isNonNegative(x) && x <= 1;
const isBetween = (x, [a, b]) => x >= a && x <= b;

/** Whether a value can be drawn, where that is not any that is non-negative. */
const SUPPORT = {
  arcsine: isBetween,
  beta: isShare,
  binomial: (x, [n]) => isCount(x) && x <= n,
  boxMuller: Number.isFinite,
  cauchy: isNumber,
  cosine: (x, [mu, s]) => isBetween(x, [mu - s, mu + s]),
  frechet: (x, [, , m]) => x >= m,
  geometric: isCount,
  gumbel: isNumber,
  hypergeometric: (x, [N, K, n]) => isCount(x) && isBetween(x, [n - (N - K), Math.min(K, n)]),
  improvedZiggurat: Number.isFinite,
  kumaraswamy: isShare,
  laplace: isNumber,
  levy: (x, [mu]) => x >= mu,
  logistic: isNumber,
  negativeBinomial: isCount,
  pareto1: (x, [, beta]) => x >= beta,
  poisson: (x) => isCount(x) && x < Infinity,
  t: isNumber,
  triangular: isBetween,
};

/** Those that are made of more than one other draw by rejection. */
const COMPOUND = ['betaprime', 'f', 'negativeBinomial'];

export function testFit(name: string, f): void {
  const anyParameters = PARAMETERS[name] ?? fc.tuple(...cells[name][0].params.map(() => positive));
  const isInside = SUPPORT[name] ?? isNonNegative;
  const most = COMPOUND.includes(name) ? 9 : 7;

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
      return draws(f.factory(...params, { prng }), 50).every((x) => isInside(x, params)) && used < most * 50;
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
