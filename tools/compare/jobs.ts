export type Group = 'strided' | 'vander' | 'elementwise' | 'reduction' | 'moving' | 'accumulator' | 'iterator';

/** One routine, on one layout, at one size. Every contestant gets this same description. */
export interface Job {
  path: string;
  /** The last part of the path. */
  name: string;
  /** One of `Group`, or the name of a file in families/. */
  family: string;
  layout: string;
  /** The elements that a call handles. */
  n: number;
  shape: number[];
  dtype: 'float64' | 'float32';
  order: 'row-major' | 'column-major';
  /** Every element of the inputs is used, or every second one. */
  stride: 1 | 2;
  /** The dimension to work along; all of them if null. */
  dim: number | null;
  window: number;
  /** The bytes for each element that a call must read from x and from y, and write; for the limit. */
  traffic: [x: number, y: number, out: number];
  /** Whether the output is y. */
  inPlace: boolean;
  /** The relative difference that the answers may have, if it is not that of the dtype. */
  tolerance?: number;
  /** A whole job has new processes and every core, and is timed in runs long enough to hold its collections. */
  isWhole?: boolean;
}

export interface Result {
  job: Job;
  /** Nanoseconds for one call, by contestant. */
  times: Record<string, number>;
  /** How far the native contestant's peak memory rose during its calls, in bytes. */
  extraBytes: number;
  /** How far each contestant's peak memory rose in its first call. */
  firstBytes: Record<string, number>;
  /** The peers that were not timed, as their answer differs from ours and from another peer's. */
  outvoted: string[];
}

type Layout = Partial<Job> & { layout: string; matrix?: boolean };

/** A job with the usual defaults. Below `n` = 10^6 every contestant is kept to one core. */
export function job(family: string, path: string, layout: string, n: number, more: Partial<Job> = {}): Job {
  const defaults = { dtype: 'float64', order: 'row-major', stride: 1, dim: null, window: 0, inPlace: false } as const;
  return {
    path,
    name: path.replace(/.*\//, ''),
    family,
    layout,
    n,
    shape: [n],
    traffic: [0, 0, 0],
    ...defaults,
    ...more,
  };
}

/** A routine's first layout is timed at every size, and its others at 10^4 and 10^6. */
const SIZES = [16, 256, 1e4, 1e6, 1e7];
const ROWS = [4, 16, 100, 1000, 2500];

const VECTORS: Layout[] = [{ layout: 'contiguous' }, { layout: 'stride 2', stride: 2 }];
const ORDERS: Layout[] = (['row-major', 'column-major'] as const).map((order) => ({
  layout: order,
  order,
  matrix: true,
}));
// A column-major matrix is the same work along its other dimension.
const DIMS: Layout[] = [0, 1].map((dim) => ({ ...ORDERS[0], layout: `dim ${dim}`, dim }));
const OTHERS: Layout[] = [
  { layout: 'stride 2', stride: 2, matrix: true },
  { layout: 'float32', dtype: 'float32', matrix: true },
];

/** `streams` is the traffic in elements of the job's dtype. */
function jobs(
  family: Group,
  folder: string,
  names: string,
  layouts: Layout[],
  streams: number[],
  extra: Partial<Job> = {},
): Job[] {
  return names.split(' ').flatMap((name) =>
    layouts.flatMap(({ matrix, ...layout }, index) =>
      SIZES.map((n, i): Job => {
        const rows = family === 'vander' ? Math.max(4, n / 16) : ROWS[i];
        const shape = matrix ? [rows, n / rows] : [n];
        const defaults = { dtype: 'float64', order: 'row-major', stride: 1, dim: null, inPlace: false } as const;
        const made = { path: `${folder}/${name}`, name, family, n, shape, ...defaults, ...layout, ...extra };
        const size = made.dtype === 'float32' ? 4 : 8;
        const [x, y, out] = streams.map((count) => count * size);
        const window = Math.max(3, Math.min(100, Math.floor(shape[made.dim ?? 0] / 4)));
        return { ...made, window, traffic: [x * made.stride, y * made.stride, out * (made.inPlace ? made.stride : 1)] };
      }).filter(({ n }) => index === 0 || n === 1e4 || n === 1e6),
    ),
  );
}

function streams(family: Group, folder: string, names: string): Job[] {
  return jobs(family, folder, names, [{ layout: 'each value' }], [0, 0, 0]).filter((job) => job.n === 1e4);
}

export function allJobs(): Job[] {
  const float32 = { dtype: 'float32' } as const;
  const elementwise = [ORDERS[0], ...OTHERS];
  const reduction = [{ layout: 'all', matrix: true }, ...DIMS, ...OTHERS];
  const vander = [...ORDERS, OTHERS[0]];
  return [
    ...jobs('strided', 'blas/base', 'daxpy gaxpy', VECTORS, [1, 1, 1], { inPlace: true }),
    ...jobs('strided', 'blas/base', 'saxpy', VECTORS, [1, 1, 1], { inPlace: true, ...float32 }),
    ...jobs('strided', 'blas/base', 'ddot gdot', VECTORS, [1, 1, 0]),
    ...jobs('strided', 'blas/ext/base', 'dsum gsum dnancount', VECTORS, [1, 0, 0]),
    ...jobs('strided', 'blas/ext/base', 'znancount', VECTORS, [2, 0, 0]),
    ...jobs('strided', 'blas/ext/base', 'gcusome', VECTORS, [1 / 12, 0, 1 / 8]),
    ...jobs('strided', 'stats/strided', 'dmean dvariance', VECTORS, [1, 0, 0]),
    ...jobs('strided', 'stats/strided', 'dcovarmtk covarmtk', VECTORS, [1, 1, 0]),
    ...jobs('vander', 'blas/ext/base', 'dvander gvander', vander, [1 / 16, 0, 1]),
    ...jobs('vander', 'blas/ext/base', 'svander', vander, [1 / 16, 0, 1], float32),
    ...jobs('elementwise', 'math/special', 'abs sqrt', elementwise, [1, 0, 1]),
    ...jobs('elementwise', 'math/ops', 'add subtract multiply divide', elementwise, [1, 1, 1]),
    ...jobs('elementwise', 'blas/ext', 'zero-to', [...ORDERS, OTHERS[1]], [0, 0, 1]),
    ...jobs('reduction', 'ndarray', 'includes', reduction, [1, 0, 0]),
    ...jobs('reduction', 'blas/ext', 'sum', reduction, [1, 0, 0]),
    ...jobs('reduction', 'stats', 'mean variance min max', reduction, [1, 0, 0]),
    ...jobs('moving', 'stats/moving', 'sum mean variance stdev min max', [...VECTORS, ...DIMS], [1, 0, 1]),
    ...jobs('moving', 'stats/moving', 'covariance pcorr pcorrdist', [...VECTORS, ...DIMS], [1, 1, 1]),
    ...streams('accumulator', 'stats/incr', 'sum mean variance stdev min max mae mse rmse covariance pcorr pcorrdist'),
    ...streams('accumulator', 'stats/incr', 'msum mmean mvariance mstdev mmin mmax mmae mcovariance mpcorr mpcorrdist'),
    ...streams(
      'accumulator',
      'stats/incr',
      'nansum nanmean nanvariance nanmsum nanmmean nanmstdev nanmpcorr nanmpcorrdist',
    ),
    ...streams('iterator', 'array', 'to-iterator'),
    ...streams('iterator', 'iter', 'none-by any-by every-by some-by cusome-by cusome cuany-by cuevery-by cunone-by'),
    ...streams('iterator', 'math/iter/ops', 'add subtract multiply divide'),
    ...streams('iterator', 'math/iter/sequences', 'fibonacci negafibonacci'),
    ...streams(
      'iterator',
      'simulate/iter',
      'dirac-comb cosine-wave sine-wave triangle-wave square-wave sawtooth-wave pulse',
    ),
  ];
}
