import { input, output, scalar, strided } from '../data.ts';
import type { Entry } from '../entries.ts';
import type { Family } from '../family.ts';
import { type Job, job } from '../jobs.ts';

type Load = Parameters<NonNullable<Family['entry']>>[2];
type Peer = { quantile(x: number[], p: number): number };

const N = 1e6;
const P = 0.9;
const QUARTILES = [0.25, 0.5, 0.75];

const of = (path: string, layout: string, more: Partial<Job> = {}) => job('order', path, `10^6${layout}`, N, more);
const flat = (values: unknown) => strided(values as Float64Array, [(values as Float64Array).length], [1]);

function ours(work: Job, load: Load): Entry {
  const [routine, x] = [load(work.path), input(work, work.n, 0)];
  if (work.name === 'to-sorted') {
    const [Matrix, out, { shape }] = [load('ndarray/ctor'), output(work), work];
    const [from, to] = [x, out].map((data) => new Matrix('float64', data, shape, [shape[1], 1], 0, 'row-major'));
    return { call: [routine.assign, from, to, { dim: 1 }], read: () => flat(out) };
  }
  if (work.window > 0) return { call: [routine.assign, x, work.window, output(work)], read: flat };
  if (work.name === 'argsort') return { call: [routine, x], read: flat };
  if (work.name === 'histogram')
    return { call: [routine, x], read: (result) => flat((result as { counts: unknown }).counts) };
  if (work.name === 'median') return { call: [routine, x], read: scalar };
  return work.layout.includes('quartiles')
    ? { call: [routine, x, QUARTILES], read: flat }
    : { call: [routine, x, P], read: scalar };
}

export default {
  jobs: [
    of('blas/ext/base/dsort', ', with a copy'),
    ...[10, 1000].map((length) => of('blas/ext/to-sorted', `, rows of ${length}`, { shape: [N / length, length] })),
    of('blas/ext/argsort', ''),
    of('stats/median', ''),
    of('stats/quantile', ''),
    of('stats/quantile', ', the quartiles'),
    job('order', 'stats/quantile', 'a plain array of 100', 100),
    job('order', 'stats/quantile', 'a plain array of 10^5', 1e5),
    of('stats/histogram', ', 10 bins'),
    ...[5, 100, 1001].map((window) => of('stats/moving/median', `, moving, W = ${window}`, { window })),
  ],
  peers: ['d3-array', 'simple-statistics'],
  columns: [
    ['NumPy', 'NumPy', 'native'],
    ['NumPy, one thread', 'NumPy', 'one thread'],
    ['bottleneck', 'bottleneck', 'native'],
    ['bottleneck, one thread', 'bottleneck', 'one thread'],
    ['d3-array', 'd3-array', 'native'],
    ['simple-statistics', 'simple-statistics', 'native'],
    ['stdlib', 'stdlib', 'native'],
  ],
  entry(library, work, load) {
    if (work.layout.includes('plain')) {
      if (library === 'stdlib') return null;
      const quantile = library === 'numlet' ? load(work.path) : load<Peer>(library).quantile;
      return { call: [quantile, Array.from(input(work, work.n, 0)), P], read: scalar };
    }
    if (work.name === 'dsort' && (library === 'numlet' || library === 'stdlib')) {
      const [dsort, x, out] = [load(work.path), input(work, N, 0), output(work)];
      const call = () => {
        out.set(x);
        return dsort(N, 1, out, 1);
      };
      return { call: [call], read: flat };
    }
    return library === 'numlet' ? ours(work, load) : null;
  },
} satisfies Family;
