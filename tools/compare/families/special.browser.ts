import scalarErf from '@numlet/math-base-special-erf';
import scalarErfc from '@numlet/math-base-special-erfc';
import scalarErfinv from '@numlet/math-base-special-erfinv';
import scalarGammaln from '@numlet/math-base-special-gammaln';
import evaluate from '@numlet/math-evaluate';
import erf from '@numlet/math-special-erf';
import erfc from '@numlet/math-special-erfc';
import erfinv from '@numlet/math-special-erfinv';
import gammaln from '@numlet/math-special-gammaln';
import cdf from '@numlet/stats-base-dists-normal-cdf';
import pdf from '@numlet/stats-base-dists-normal-pdf';
import quantile from '@numlet/stats-base-dists-normal-quantile';
import { type Race, values } from '../page.ts';

const N = 1e6;

const BLACK_SCHOLES =
  'v = sigma * sqrt(T); d = (log(S / K) + r * T) / v + v / 2; S * normal.cdf(d) - K * exp(-r * T) * normal.cdf(d - v)';

const spread = (low: number, high: number, seed = 0): Float64Array =>
  values(N, seed).map((value) => low + (high - low) * (value - 0.5));

const [x, p, g] = [spread(-4, 4), spread(0, 1), spread(0, 20)];
const [S, K, T, r, sigma] = [spread(80, 120), spread(80, 120, 1), spread(0.25, 2, 2), 0.03, 0.2];

function prices(out: Float64Array): void {
  for (let i = 0; i < N; i++) {
    const v = sigma * Math.sqrt(T[i]);
    const d = (Math.log(S[i] / K[i]) + r * T[i]) / v + v / 2;
    out[i] = S[i] * cdf(d, 0, 1) - K[i] * Math.exp(-r * T[i]) * cdf(d - v, 0, 1);
  }
}

function race(name: string, ours: () => Float64Array, loop: (out: Float64Array) => void): Race {
  const theirs = (): number => {
    const out = new Float64Array(N);
    loop(out);
    return out[9];
  };
  return { work: `${name}, 10^6`, ours: () => ours()[9], peers: { 'a loop of our scalar functions': theirs } };
}

// Each loop is written out, so that the engine can inline its function.
// biome-ignore format: a race on each line
export default [
  race('erf', () => erf(x), (out) => { for (let i = 0; i < N; i++) out[i] = scalarErf(x[i]); }),
  race('erfc', () => erfc(x), (out) => { for (let i = 0; i < N; i++) out[i] = scalarErfc(x[i]); }),
  race('erfinv', () => erfinv(p), (out) => { for (let i = 0; i < N; i++) out[i] = scalarErfinv(p[i]); }),
  race('gammaln', () => gammaln(g), (out) => { for (let i = 0; i < N; i++) out[i] = scalarGammaln(g[i]); }),
  race('normal.pdf', () => pdf(x, 0, 1), (out) => { for (let i = 0; i < N; i++) out[i] = pdf(x[i], 0, 1); }),
  race('normal.cdf', () => cdf(x, 0, 1), (out) => { for (let i = 0; i < N; i++) out[i] = cdf(x[i], 0, 1); }),
  race('normal.quantile', () => quantile(p, 0, 1), (out) => { for (let i = 0; i < N; i++) out[i] = quantile(p[i], 0, 1); }),
  race('Black-Scholes', () => evaluate<Float64Array>(BLACK_SCHOLES, { S, K, T, r, sigma }), prices),
];
