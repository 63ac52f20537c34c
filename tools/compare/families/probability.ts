// A job is 1000 calls of one scalar function, each with other ordinary arguments, so that no peer can reuse any work.
import { strided } from '../data.ts';
import type { Family } from '../family.ts';
import { job } from '../jobs.ts';
import { loop } from '../loop.ts';

const CALLS = 1000;

/** Makes a call's arguments from four numbers that are spread over (0, 1). */
type Draw = (u: number, v: number, w: number, z: number) => number[];

const between = (u: number, low: number, high: number): number => low + (high - low) * u;
const size = (u: number): number => 0.5 * 200 ** u;
const count = (u: number): number => Math.round(10 * 100 ** u);

/** Within about three standard deviations of the mean of a positive variate. */
const around = (u: number, mean: number, variance: number): number =>
  mean * Math.exp(between(u, -3, 2.5) * Math.sqrt(Math.log1p(variance / mean ** 2)));

const choice: Draw = (u, v) => [Math.round(100 * u), Math.round(100 * u * v)];
const gamma: Draw = (u, v) => [around(u, size(v), size(v)), size(v)];

const beta: Draw = (u, v, w) => {
  const [a, b] = [size(v), size(w)];
  return [1 / (1 + (b / a) * Math.exp(between(u, -3, 3) * Math.sqrt(1 / a + 1 / b))), a, b];
};

const FUNCTIONS: Record<string, Draw> = {
  gamma: (u) => [size(u)],
  gammaln: (u) => [size(u)],
  digamma: (u) => [size(u)],
  beta: (u, v) => [size(u), size(v)],
  betaln: (u, v) => [size(u), size(v)],
  erf: (u) => [between(u, -4, 4)],
  erfc: (u) => [between(u, -4, 8)],
  erfcx: (u) => [between(u, -2, 10)],
  erfinv: (u) => [between(u, -1, 1)],
  erfcinv: (u) => [between(u, 0, 2)],
  gammainc: gamma,
  gammaincinv: (u, v) => [u, size(v)],
  betainc: beta,
  betaincinv: (u, v, w) => [u, size(v), size(w)],
  factorial: (u) => [Math.round(170 * u)],
  factorialln: (u) => [count(u)],
  binomcoef: choice,
  binomcoefln: choice,
  sinpi: (u) => [between(u, -10, 10)],
};

/** x, and then the parameters. A quantile takes `u` in place of x. */
const DISTRIBUTIONS: Record<string, Draw> = {
  normal: (u, v, w) => [v + between(u, -4, 4) * size(w), v, size(w)],
  lognormal: (u, v, w) => [Math.exp(v + between(u, -4, 4) * (w + 0.1)), v, w + 0.1],
  t: (u, v) => [between(u, -4, 4), 2 * size(v)],
  chisquare: (u, v) => [around(u, 2 * size(v), 4 * size(v)), 2 * size(v)],
  f: (u, v, w) => [around(u, 1, 1 / size(v) + 1 / size(w)), 2 * size(v), 2 * size(w)],
  gamma: (u, v, w) => [around(u, size(v), size(v)) / size(w), size(v), size(w)],
  beta,
  exponential: (u, v) => [(5 * u) / size(v), size(v)],
  weibull: (u, v, w) => [size(w) * (5 * u) ** (1 / between(v, 0.5, 5)), between(v, 0.5, 5), size(w)],
  binomial: (u, v, w) => {
    const [n, p] = [count(v), between(w, 0.05, 0.6)];
    return [Math.min(n, Math.floor(around(u, n * p, n * p * (1 - p)))), n, p];
  },
  poisson: (u, v) => [Math.floor(around(u, size(v), size(v))), size(v)],
  hypergeometric: (u, v, w, z) => {
    const N = count(v);
    const [K, n] = [w, z].map((share) => Math.ceil((N * share) / 2));
    return [Math.min(K, n, Math.floor(around(u, (n * K) / N, (n * K) / (2 * N)))), N, K, n];
  },
};

const DRAWS = new Map<string, Draw>([
  ...Object.entries(FUNCTIONS).map(([name, draw]): [string, Draw] => [`math/base/special/${name}`, draw]),
  ...Object.entries(DISTRIBUTIONS).flatMap(([name, draw]): [string, Draw][] => [
    [`stats/base/dists/${name}/${/binomial|poisson|hypergeometric/.test(name) ? 'pmf' : 'pdf'}`, draw],
    [`stats/base/dists/${name}/cdf`, draw],
    [`stats/base/dists/${name}/quantile`, (u, ...rest) => [u, ...draw(u, ...rest).slice(1)]],
  ]),
]);

export default {
  jobs: [...DRAWS.keys()].map((path) =>
    job('probability', path, `${CALLS} calls`, CALLS, { name: path.split('/').slice(3).join(' ') }),
  ),
  peers: [],
  columns: [['stdlib', 'stdlib', 'native']],
  entry(_, { path }, load) {
    const draw = DRAWS.get(path) as Draw;
    const rows = Array.from({ length: CALLS }, (_, i) =>
      draw(...([2, 3, 5, 7].map((prime) => ((i + 1) * Math.sqrt(prime)) % 1) as Parameters<Draw>)),
    );
    const columns = rows[0].map((_, k) => Float64Array.from(rows, (row) => row[k]));
    const names = columns.map((_, k) => `a${k}`);
    const body = `for (let i = 0; i < out.length; i++) out[i] = f(${names.map((name) => `${name}[i]`)});`;
    const out = new Float64Array(CALLS);
    return {
      call: [loop(`f, out, ${names}`, body), load(path), out, ...columns],
      read: () => strided(out, [CALLS], [1]),
    };
  },
} satisfies Family;
