import { input, output, scalar, strided, stridesOf, withGaps } from '../data.ts';
import type { Entry, Routine } from '../entries.ts';
import type { Family } from '../family.ts';
import { type Job, job } from '../jobs.ts';

type Load = Parameters<NonNullable<Family['entry']>>[2];
type Result = { data: ArrayLike<number> };

const N = 1e6;
const SQUARE = [1000, 1000];

const layouts = (path: string, dims: (number | null)[], dtype: Job['dtype'] = 'float64'): Job[] =>
  dims.map((dim) => {
    const layout = `${dtype === 'float32' ? 'float32, ' : ''}${dim === null ? 'all' : `dim ${dim}`}`;
    return job('description', path, layout, N, { shape: dim === null ? [N] : SQUARE, dim, dtype });
  });

/** Each call feeds a new sketch, and reads it once, as tdigest puts off some of its work until then. */
const SKETCHES: Record<string, (load: Load, x: ArrayLike<number>) => () => number> = {
  numlet(load, x) {
    const incrsketch = load<() => ((x: number) => void) & { quantile(p: number): number }>('stats/incr/sketch');
    return () => {
      const acc = incrsketch();
      for (let i = 0; i < x.length; i++) acc(x[i]);
      return acc.quantile(0.9);
    };
  },
  tdigest(load, x) {
    const { TDigest } = load<{ TDigest: new () => { push(x: number): void; percentile(p: number): number } }>(
      'tdigest',
    );
    return () => {
      const digest = new TDigest();
      for (let i = 0; i < x.length; i++) digest.push(x[i]);
      return digest.percentile(0.9);
    };
  },
  '@datadog/sketches-js'(load, x) {
    type Sketch = { accept(x: number): void; getValueAtQuantile(p: number): number };
    const { DDSketch } = load<{ DDSketch: new (options: object) => Sketch }>('@datadog/sketches-js');
    return () => {
      const sketch = new DDSketch({ relativeAccuracy: 0.01 });
      for (let i = 0; i < x.length; i++) sketch.accept(x[i]);
      return sketch.getValueAtQuantile(0.9);
    };
  },
};

function sketchEntry(library: string, work: Job, load: Load): Entry | null {
  if (!SKETCHES[library]) return null;
  // Spread over several powers of ten, as latencies are.
  const x = input(work, work.n, 0).map((value) => Math.exp(8 * value));
  const truth = x.slice().sort()[Math.floor(0.9 * (work.n - 1))];
  // The estimates differ, so each is judged against a sort.
  return { call: [SKETCHES[library](load, x)], read: (q) => scalar(+(Math.abs((q as number) / truth - 1) < 0.02)) };
}

function plainEntry(library: string, work: Job, load: Load): Entry | null {
  if (!['numlet', 'd3-array', 'simple-statistics'].includes(library)) return null;
  const mean = library === 'numlet' ? load(work.path) : load<{ mean: Routine }>(library).mean;
  return { call: [mean, Array.from(input(work, work.n, 0))], read: scalar };
}

function arrayEntry(work: Job, load: Load): Entry {
  const [f, ndarray] = [load(work.path), load('ndarray/ctor')];
  const shaped = (data: unknown) => new ndarray(work.dtype, data, work.shape, stridesOf(work, 1), 0, 'row-major');
  const values = input(work, work.n, 0);
  const x = shaped(work.name.startsWith('nan') ? withGaps(values) : values);
  const options = work.dim === null ? undefined : { dims: [work.dim] };
  const read = (result: unknown) => strided((result as Result).data, [(result as Result).data.length], [1]);
  return { call: work.name === 'cusum' ? [f.assign, x, shaped(output(work)), options] : [f, x, options], read };
}

export default {
  jobs: [
    ...[10, 100, 1000].map((P) => job('description', 'stats/pcorrmat', `${N / P} by ${P}`, N, { shape: [N / P, P] })),
    job('description', 'stats/incr/sketch', 'updates', N),
    ...['stats/nanmean', 'stats/nanvariance', 'blas/ext/cusum'].flatMap((path) => layouts(path, [null, 0, 1])),
    ...layouts('blas/ext/sum', [0]),
    ...layouts('blas/ext/sum', [null, 0], 'float32'),
    ...[100, 1e5].map((n) => job('description', 'stats/mean', `a plain array of ${n}`, n)),
  ],
  peers: ['tdigest', '@datadog/sketches-js', 'd3-array', 'simple-statistics'],
  columns: [
    ['NumPy', 'NumPy', 'native'],
    ['NumPy, one thread each', 'NumPy one thread', 'one thread'],
    ['bottleneck, one thread each', 'bottleneck', 'one thread'],
    ['tdigest', 'tdigest', 'native'],
    ['sketches-js', '@datadog/sketches-js', 'native'],
    ['d3-array', 'd3-array', 'native'],
    ['simple-statistics', 'simple-statistics', 'native'],
  ],
  entry(library, work, load) {
    if (work.name === 'sketch') return sketchEntry(library, work, load);
    if (work.layout.includes('plain array')) return plainEntry(library, work, load);
    return library === 'numlet' ? arrayEntry(work, load) : null;
  },
} satisfies Family;
