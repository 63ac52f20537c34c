import arcsine from '@numlet/random-base-arcsine';
import beta from '@numlet/random-base-beta';
import betaprime from '@numlet/random-base-betaprime';
import binomial from '@numlet/random-base-binomial';
import boxMuller from '@numlet/random-base-box-muller';
import cauchy from '@numlet/random-base-cauchy';
import chi from '@numlet/random-base-chi';
import chisquare from '@numlet/random-base-chisquare';
import cosine from '@numlet/random-base-cosine';
import erlang from '@numlet/random-base-erlang';
import exponential from '@numlet/random-base-exponential';
import fisher from '@numlet/random-base-f';
import frechet from '@numlet/random-base-frechet';
import gamma from '@numlet/random-base-gamma';
import geometric from '@numlet/random-base-geometric';
import gumbel from '@numlet/random-base-gumbel';
import hypergeometric from '@numlet/random-base-hypergeometric';
import improvedZiggurat from '@numlet/random-base-improved-ziggurat';
import invgamma from '@numlet/random-base-invgamma';
import kumaraswamy from '@numlet/random-base-kumaraswamy';
import laplace from '@numlet/random-base-laplace';
import levy from '@numlet/random-base-levy';
import logistic from '@numlet/random-base-logistic';
import lognormal from '@numlet/random-base-lognormal';
import negativeBinomial from '@numlet/random-base-negative-binomial';
import normal from '@numlet/random-base-normal';
import pareto1 from '@numlet/random-base-pareto-type1';
import poisson from '@numlet/random-base-poisson';
import rayleigh from '@numlet/random-base-rayleigh';
import student from '@numlet/random-base-t';
import triangular from '@numlet/random-base-triangular';
import weibull from '@numlet/random-base-weibull';
import { random, same, test, throws } from '@numlet/testing';
import { cycle, draws } from '../../random/test/suite.ts';
import streams from './fixtures/streams.json' with { type: 'json' };

const ROUTINES = {
  beta,
  binomial,
  chisquare,
  exponential,
  gamma,
  lognormal,
  poisson,
  weibull,
  arcsine,
  betaprime,
  boxMuller,
  cauchy,
  chi,
  cosine,
  erlang,
  f: fisher,
  frechet,
  geometric,
  gumbel,
  hypergeometric,
  invgamma,
  kumaraswamy,
  laplace,
  levy,
  logistic,
  rayleigh,
  triangular,
  improvedZiggurat,
  negativeBinomial,
  pareto1,
  t: student,
};
const share = (values, test) => values.filter(test).length / values.length;

test("variates: do not depend on the engine's transcendental functions", (t) => {
  const run = () =>
    Object.entries(ROUTINES).flatMap(([name, f]) =>
      streams[name].flatMap(({ params }) => draws(f.factory(...params, { seed: 1 }), 200)),
    );
  const expected = run();
  const names = ['log', 'log2', 'log10', 'log1p', 'exp', 'expm1', 'sin', 'cos', 'pow', 'cbrt', 'hypot'];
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

test("variates: their logarithm and exponential agree with the engine's", (t) => {
  const isNear = (x, y) => x === y || Math.abs(x - y) <= 3 * Number.EPSILON * y + Number.MIN_VALUE;
  const next = random(1);
  const units = draws(() => Math.floor(next() * 2 ** Math.ceil(53 * next())) / 2 ** 53, 4000).flatMap((u) => [
    u,
    1 - 2 ** -53 - u,
  ]);
  const waits = exponential.factory(1, { prng: cycle(units) });
  t.ok(units.every((u) => isNear(waits(), -Math.log1p(-u))));
  for (const sigma of [0.01, 1, 500]) {
    const [logs, values] = [normal, lognormal].map((f) => draws(f.factory(0, sigma, { seed: 1 }), 4000));
    t.ok(
      logs.every((x, i) => isNear(values[i], Math.exp(x))),
      `sigma ${sigma}`,
    );
  }
});

test('beta: is never NaN at tiny shapes, and then is 1 with probability alpha / (alpha + beta)', (t) => {
  t.notOk(draws(beta.factory(0.001, 0.001, { seed: 1 }), 20_000).some(Number.isNaN));
  for (const scale of [1e-20, 1e-310, Number.MIN_VALUE]) {
    const values = draws(beta.factory(scale, 3 * scale, { seed: 1 }), 10_000);
    t.ok(values.every((x) => x === 0 || x === 1) && Math.abs(share(values, (x) => x === 1) - 0.25) < 0.02, `${scale}`);
  }
});

test('variates: a scale is applied before a draw underflows or overflows', (t) => {
  // For small x the gamma cdf is (beta x)^alpha / Gamma(alpha + 1), and Gamma(1.001) is 0.99942.
  const gammas = draws(gamma.factory(0.001, 1e-300, { seed: 1 }), 10_000);
  t.ok(Math.abs(share(gammas, (x) => x <= 1e-200) - 10 ** -0.5 / 0.99942) < 0.02);
  const weibulls = draws(weibull.factory(0.001, 1e-300, { seed: 1 }), 10_000);
  t.ok(Math.abs(share(weibulls, (x) => x > 1e200) - Math.exp(-(10 ** 0.5))) < 0.01);
  t.ok(draws(weibull.factory(0.001, 1e-320, { seed: 1 }), 1000).some((x) => x > 1 && x < Infinity));
});

test('variates: give the limit where a parameter leaves no chance', (t) => {
  same(
    t,
    [exponential(Infinity), gamma(Infinity, 1), gamma(2, Infinity), poisson(Infinity)],
    [0, Infinity, 0, Infinity],
  );
  same(t, [beta(Infinity, 1), beta(1, Infinity), beta(0.5, Infinity), weibull(Infinity, 3)], [1, 0, 0, 3]);
  same(t, [binomial(7, 0), binomial(7, 1), chisquare(Number.MIN_VALUE)], [0, 7, 0]);
});

test('variates: a generator that is stuck throws, and does not hang', (t) => {
  for (const [f, ...params] of [
    [gamma, 1, 1],
    [poisson, 50],
    [binomial, 100, 0.5],
    [hypergeometric, 10_000, 3000, 2000],
  ]) {
    throws(t, f.factory(...params, { prng: () => (f === hypergeometric ? 0.99 : 0) }), RangeError, /stuck/);
  }
});

test('variates: the other limits, and the distributions of one value', (t) => {
  same(
    t,
    [geometric(1), geometric(0), geometric(-0), fisher(Infinity, Infinity), triangular(2, 2, 2)],
    [0, Infinity, Infinity, 1, 2],
  );
  same(
    t,
    [hypergeometric(0, 0, 0), hypergeometric(9, 9, 4), hypergeometric(9, 4, 9), hypergeometric(9, 0, 4)],
    [0, 4, 4, 0],
  );
  same(t, draws(student.factory(Infinity, { seed: 1 }), 9), draws(normal.factory(0, 1, { seed: 1 }), 9));
});

test('variates: an inversion keeps its digits in the farthest tails', (t) => {
  const at = (u, f, ...params) => f.factory(...params, { prng: () => u })();
  const [tiny, last] = [2 ** -53, 1 - 2 ** -53];
  // Each expected value is the first term of the quantile's series, whose next is below 1e-15 of it.
  for (const [actual, expected] of [
    [at(tiny, arcsine, 0, 1), ((Math.PI / 2) * tiny) ** 2],
    [at(last, arcsine, -1, 0), -(((Math.PI / 2) * tiny) ** 2)],
    [at(0, cauchy, 0, 1), -(2 ** 54) / Math.PI],
    [at(last, cauchy, 0, 1), 2 ** 54 / Math.PI],
    [at(last, frechet, 1, 1, 0), 2 ** 53],
    [at(last, gumbel, 0, 1), 53 * Math.LN2],
    [at(tiny, kumaraswamy, 1, 1e10), tiny / 1e10],
    [at(0, laplace, 0, 1), -53 * Math.LN2],
    [at(last, logistic, 0, 1), 54 * Math.LN2],
    [at(last, rayleigh, 1), 2 ** -26],
    [at(0.5, geometric, 1e-20), Math.LN2 * 1e20],
  ])
    t.ok(Math.abs(actual / expected - 1) < 1e-14, `${actual} for ${expected}`);
});

test("variates: their sine agrees with the engine's", (t) => {
  const units = draws(random(2), 4000).map((u) => u / 2);
  const draw = arcsine.factory(0, 1, { prng: cycle(units) });
  t.ok(units.every((u) => Math.abs(draw() / Math.sin((Math.PI / 2) * u) ** 2 - 1) <= 4 * Number.EPSILON));
});
