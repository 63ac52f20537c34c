// A draw is one cell of a 2 by 2 table with fixed margins. By symmetry it is taken from the lesser row, of k items,
// and the lesser column, of m, where it can be as low as 0.
import { rangeError } from '@numlet/base-check';
import type { Distribution, Engine } from '@numlet/base-random';
import { checkProgress } from '@numlet/base-random/internal';
import { breadth, decay, greatestCount } from './counts.js';
import { checkCount } from './parameters.js';
import { exp } from './portable.js';

export const HYPERGEOMETRIC: Distribution = {
  routine: 'hypergeometric',
  parameters: ['N', 'K', 'n'],
  check(N, K, n) {
    checkCount('hypergeometric', 'N', N);
    checkCount('hypergeometric', 'K', K);
    checkCount('hypergeometric', 'n', n);
    if (!Number.isSafeInteger(N)) throw rangeError('hypergeometric', 'N', 'below 2^53', N);
    if (K > N) throw rangeError('hypergeometric', 'K', `at most N=${N}`, K);
    if (n > N) throw rangeError('hypergeometric', 'n', `at most N=${N}`, n);
  },
};

/** Up to this many factors, a product is the quicker way to the mass at 0. */
const FEW = 64;

/** From this mean on, rejection is quicker than a search from 0. Below it the mass at 0 is above 1e-160. */
const LONG_SEARCH = 128;

export function hypergeometricSupport(N: number, K: number, n: number): readonly [number, number] {
  return [Math.max(0, n - (N - K)), Math.min(K, n)];
}

/** The mass at x is in proportion to the product of a Poisson mass for each cell. This is the sum of their decays. */
function decays(N: number, k: number, m: number, x: number): number {
  const mean = m * (k / N);
  const excess = x - mean;
  const rest = N - k - m;
  const diagonal = decay(x, mean, excess) + decay(rest + x, rest + mean, excess);
  return diagonal + decay(k - x, k - mean, -excess) + decay(m - x, m - mean, -excess);
}

function breadths(N: number, k: number, m: number, x: number): number {
  return breadth(x) * breadth(N - k - m + x) * breadth(k - x) * breadth(m - x);
}

function massAtZero(N: number, k: number, m: number): number {
  const fewer = Math.min(k, m);
  if (fewer <= FEW) {
    const others = N - Math.max(k, m);
    let mass = 1;
    for (let i = 0; i < fewer; i++) mass *= (others - i) / (N - i);
    return mass;
  }
  // The constant of proportion is the Poisson mass of the total, over those of the margins, each at its own mean.
  const margins = decay(k, k, 0) + decay(N - k, N - k, 0) + decay(m, m, 0) + decay(N - m, N - m, 0);
  const spread = (k * (N - k) * m * (N - m)) / (2 * Math.PI * N * breadths(N, k, m, 0));
  return exp(margins - decay(N, N, 0) - decays(N, k, m, 0)) * Math.sqrt(spread);
}

/** The start and the end of the last search. They cost as much as a draw, and most calls repeat their parameters. */
const last = { N: 0, k: 0, m: 0, first: NaN, most: 0 };

function byInversion(engine: Engine, N: number, k: number, m: number): number {
  if (N !== last.N || k !== last.k || m !== last.m) {
    last.N = N;
    last.k = k;
    last.m = m;
    last.first = massAtZero(N, k, m);
    last.most = Math.min(k, m, greatestCount(m * (k / N)));
  }
  const { first, most } = last;
  for (let rejections = 0; ; checkProgress(++rejections)) {
    let u = engine.unit();
    for (let x = 0, mass = first; x <= most; x++) {
      if (u < mass) return x;
      u -= mass;
      mass *= ((k - x) * (m - x)) / ((x + 1) * (N - k - m + x + 1));
    }
  }
}

/** Stadlober, "The ratio of uniforms approach for generating discrete random variates", 1990. */
function byRejection(engine: Engine, N: number, k: number, m: number): number {
  const mean = m * (k / N);
  const variance = mean * (1 - k / N) * ((N - m) / (N - 1));
  // The constants are 2 sqrt(2 / e) and 3 - 2 sqrt(3 / e).
  const width = 1.7155277699214135 * Math.sqrt(variance + 0.5) + 0.8989161620588988;
  const mode = Math.floor((m + 1) * ((k + 1) / (N + 2)));
  const peakDecays = decays(N, k, m, mode);
  const peakBreadths = breadths(N, k, m, mode);
  // Steps are counted from a whole number, as the sum with a large mean would round them.
  const whole = Math.floor(mean);
  for (let rejections = 0; ; checkProgress(++rejections)) {
    const u = 1 - engine.unit();
    const x = whole + Math.floor((width * (engine.unit() - 0.5)) / u + (mean - whole + 0.5));
    if (x < 0 || x > k || x > m) continue;
    if (u * u < exp(peakDecays - decays(N, k, m, x)) * Math.sqrt(peakBreadths / breadths(N, k, m, x))) return x;
  }
}

function drawCell(engine: Engine, N: number, k: number, m: number): number {
  if (k === 0 || m === 0) return 0;
  return m * k < LONG_SEARCH * N ? byInversion(engine, N, k, m) : byRejection(engine, N, k, m);
}

export function drawHypergeometric(engine: Engine, N: number, K: number, n: number): number {
  const areWhole = Number.isSafeInteger(N) && Number.isInteger(K) && Number.isInteger(n);
  if (!(areWhole && K >= 0 && K <= N && n >= 0 && n <= N)) return NaN;
  const k = Math.min(K, N - K);
  const m = Math.min(n, N - n);
  const cell = drawCell(engine, N, k, m);
  const successes = k < K ? m - cell : cell;
  return m < n ? K - successes : successes;
}
