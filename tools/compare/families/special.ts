// Special functions over arrays. Each call allocates its result.
import { input, strided } from '../data.ts';
import type { Family } from '../family.ts';
import { job } from '../jobs.ts';

/** As in special.browser.ts. */
const BLACK_SCHOLES =
  'v = sigma * sqrt(T); d = (log(S / K) + r * T) / v + v / 2; S * normal.cdf(d) - K * exp(-r * T) * normal.cdf(d - v)';

/** Each routine, and the range of its arguments, which is the job's layout. */
const RANGES = {
  'math/special/erf': '-4 to 4',
  'math/special/erfc': '-4 to 8',
  'math/special/erfinv': '-1 to 1',
  'math/special/gammaln': '0 to 20',
  'stats/base/dists/normal/pdf': '-4 to 4',
  'stats/base/dists/normal/cdf': '-4 to 4',
  'stats/base/dists/normal/quantile': '0 to 1',
};

export default {
  jobs: [
    ...Object.entries(RANGES).map(([path, range]) => job('special', path, range, 1e6)),
    job('special', 'math/evaluate', 'Black-Scholes', 1e6),
  ],
  peers: [],
  columns: [
    ['SciPy', 'NumPy', 'native'],
    ['SciPy, one thread', 'NumPy', 'one thread'],
    ['Our JavaScript', 'js', 'native'],
  ],
  label: ({ path, name, layout }) =>
    name === 'evaluate'
      ? `${layout} as one formula, 10^6`
      : `${path.includes('dists') ? 'normal.' : ''}${name}, ${layout}, 10^6`,
  entry(library, work, load) {
    if (library !== 'numlet') return null;
    const { path, name, layout, n } = work;
    // The shared data is uniform from 0.5 to 1.5.
    const spread = (low: number, high: number, skip = 0) =>
      input(work, n, skip).map((value) => low + (high - low) * (value - 0.5));
    const read = (result: unknown) => strided(result as Float64Array, [n], [1]);
    if (name === 'evaluate') {
      const scope = { S: spread(80, 120), K: spread(80, 120, 7), T: spread(0.25, 2, 14), r: 0.03, sigma: 0.2 };
      return { call: [load(path), BLACK_SCHOLES, scope], read };
    }
    const [low, high] = layout.split(' to ').map(Number);
    return { call: [load(path), spread(low, high), ...(path.includes('dists') ? [0, 1] : [])], read };
  },
} satisfies Family;
