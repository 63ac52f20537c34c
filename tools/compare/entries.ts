// The calls of numlet and of stdlib, which share their signatures. Where stdlib lacks a routine, its nearest idiom runs.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { input, output, scalar, strided, stridesOf, type Values, withGaps } from './data.ts';
import type { Job } from './jobs.ts';

export interface Routine {
  (...args: unknown[]): unknown;
  new (...args: unknown[]): Matrix;
  assign(...args: unknown[]): unknown;
}

interface Matrix {
  shape: number[];
  get(...subscripts: number[]): unknown;
}

export interface Library {
  /** `numlet`, `stdlib`, or the name of a peer's package. */
  name: string;
  version: string;
  load<T = Routine>(path: string): T;
}

export interface Entry {
  /** The function to time, then its arguments. */
  call: [f: (...args: never[]) => unknown, ...args: unknown[]];
  read(result: unknown): Values;
  release?(): void;
}

const require = createRequire(import.meta.url);

export function openLibrary(name: Library['name']): Library {
  if (name === 'numpy-ts') return { name, version: `numpy-ts ${require(name).__version__}`, load: () => require(name) };
  if (name === 'stdlib') {
    return {
      name,
      version: `stdlib ${require('@stdlib/blas/package.json').version}`,
      load: (path) => require(`@stdlib/${path}`),
    };
  }
  if (name !== 'numlet') {
    const { version } = JSON.parse(readFileSync(new URL(`node_modules/${name}/package.json`, import.meta.url), 'utf8'));
    return { name, version: `${name} ${version}`, load: require };
  }
  const { COMPARE_OTHER } = process.env;
  const from = COMPARE_OTHER ? createRequire(`${COMPARE_OTHER}/package.json`) : require;
  return {
    name,
    version: `Node ${process.versions.node}`,
    load: (path) => from(`@numlet/${path.replaceAll('/', '-')}`),
  };
}

/** Makes later loads start afresh. stdlib's shared loops are up to six times slower once they have seen other callbacks. */
export function forgetStdlib(): void {
  for (const file of Object.keys(require.cache)) if (file.includes('@stdlib')) delete require.cache[file];
}

function readMatrix(result: unknown): Values {
  const x = result as Matrix;
  const [rows = 1, columns = 1] = x.shape;
  return {
    length: rows * columns,
    at: (i) => x.get(...[Math.floor(i / columns), i % columns].slice(0, x.shape.length)),
  };
}

function stridedEntry({ load }: Library, job: Job): Entry {
  const { n, stride: s, name } = job;
  const f = load(job.path);
  const x = input(job, n * s * (name === 'znancount' ? 2 : 1), 0);
  if (name === 'gcusome') {
    // The count is reached about two thirds of the way along.
    const [flags, out, k] = [
      new Uint8Array(x.length).map((_, i) => Number(x[i] > 1)),
      new Uint8Array(n),
      Math.floor(n / 3),
    ];
    return { call: [f, n, k, flags, s, out, 1], read: () => strided(out, [n], [1]) };
  }
  if (name.endsWith('nancount')) {
    const z = name === 'znancount' ? new (load('array/complex128'))(withGaps(x).buffer) : withGaps(x);
    return { call: [f, n, z, s], read: scalar };
  }
  if (name === 'dvariance') return { call: [f, n, 1, x, s], read: scalar };
  if (job.traffic[1] === 0) return { call: [f, n, x, s], read: scalar };
  const y = input(job, n * s, 7);
  if (name.endsWith('axpy')) return { call: [f, n, 0.001, x, s, y, s], read: () => strided(y, [n], [s]) };
  return { call: name.endsWith('dot') ? [f, n, x, s, y, s] : [f, n, 1, 0.99, x, s, 1.01, y, s], read: scalar };
}

function vanderEntry({ load }: Library, job: Job): Entry {
  const { order, stride, shape } = job;
  const [M, N] = shape;
  const [f, x, out, ldo] = [load(job.path), input(job, M * stride, 0), output(job), order === 'row-major' ? N : M];
  return { call: [f, order, 1, M, N, x, stride, out, ldo], read: () => strided(out, shape, stridesOf(job, 1)) };
}

/** x, y or, with no `skip`, an output. */
function matrix({ load }: Library, job: Job, skip?: number): Matrix {
  const step = skip === undefined ? 1 : job.stride;
  const data = skip === undefined ? output(job) : input(job, job.n * step, skip);
  return new (load('ndarray/ctor'))(job.dtype, data, job.shape, stridesOf(job, step), 0, job.order);
}

const OPERATORS: Partial<Record<string, (a: number, b: number) => number>> = {
  add: (a, b) => a + b,
  subtract: (a, b) => a - b,
  multiply: (a, b) => a * b,
  divide: (a, b) => a / b,
};

function elementwiseEntry(library: Library, job: Job): Entry {
  const [x, y, out] = [matrix(library, job, 0), matrix(library, job, 7), matrix(library, job)];
  const read = (): Values => readMatrix(out);
  const operator = OPERATORS[job.name];
  if (library.name === 'stdlib' && (operator || job.name === 'sqrt')) {
    const apply = library.load(operator ? 'ndarray/base/binary' : 'ndarray/base/unary');
    return { call: operator ? [apply, [x, y, out], operator] : [apply, [x, out], Math.sqrt], read };
  }
  const f = library.load(job.path);
  if (job.name === 'zero-to') return { call: [f.assign, out], read };
  return { call: operator ? [f.assign, x, y, out] : [f.assign, x, out], read };
}

function reductionEntry(library: Library, job: Job): Entry {
  const x = matrix(library, job, 0);
  const options = job.dim === null ? {} : { dims: [job.dim] };
  const f = library.name === 'stdlib' && job.name === 'variance' ? stdlibVariance(library) : library.load(job.path);
  // The value sought is absent, so every element is read.
  return { call: job.name === 'includes' ? [f, x, 2, options] : [f, x, options], read: readMatrix };
}

/** stdlib has no variance of an ndarray, so one is made from the parts of which its mean is made. */
function stdlibVariance({ load }: Library): Routine {
  const correction = load('ndarray/from-scalar')(1);
  const dtypes = ['float64', 'float32'];
  const fcns = ['dvariance', 'svariance'].map((name) => {
    const kernel = load(`stats/base/ndarray/${name}`);
    return (arrays: unknown[]): unknown => kernel([arrays[0], correction]);
  });
  const factory = load('ndarray/base/unary-reduce-strided1d-dispatch-factory');
  return factory({ types: dtypes, fcns, default: fcns[0] }, [dtypes], dtypes, {
    output: 'same',
    casting: 'none',
  }) as Routine;
}

function movingEntry(library: Library, job: Job): Entry {
  const [f, x, y, out] = [
    library.load(job.path),
    matrix(library, job, 0),
    matrix(library, job, 7),
    matrix(library, job),
  ];
  const [{ window }, options] = [job, { dim: job.dim ?? 0 }];
  const call: Entry['call'] =
    job.traffic[1] > 0 ? [f.assign, x, y, window, out, options] : [f.assign, x, window, out, options];
  return { call, read: () => readMatrix(out) };
}

export function routineEntry(library: Library, job: Job): Entry | null {
  if (job.family === 'strided') return stridedEntry(library, job);
  if (job.family === 'vander') return vanderEntry(library, job);
  if (job.family === 'elementwise') return elementwiseEntry(library, job);
  if (job.family === 'reduction') return reductionEntry(library, job);
  return library.name === 'numlet' ? movingEntry(library, job) : null;
}

const TYPES = {
  float32: Float32Array,
  int32: Int32Array,
  int16: Int16Array,
  int8: Int8Array,
  uint32: Uint32Array,
  uint16: Uint16Array,
  uint8: Uint8Array,
  generic: Array,
};

/** Calls a routine that takes any dtype on eight others, as a long-running program might. */
export function mixDtypes({ load }: Library, { path, name, family }: Job): void {
  const f = load(path);
  for (const [dtype, Type] of Object.entries(TYPES)) {
    const data = new Type(16).fill(1);
    const x = new (load('ndarray/ctor'))(dtype, data, [4, 4], [4, 1], 0, 'row-major');
    const generic: Partial<Record<string, () => unknown>> = {
      gaxpy: () => f(16, 1e-3, data, 1, data, 1),
      gdot: () => f(16, data, 1, data, 1),
      gsum: () => f(16, data, 1),
      gcusome: () => f(16, 2, data, 1, data, 1),
      gvander: () => f('row-major', 1, 4, 4, data, 1, data, 4),
      covarmtk: () => f(16, 1, 1, data, 1, 1, data, 1),
      'zero-to': () => f.assign(x),
      includes: () => f(x, 2),
    };
    const operands = name in OPERATORS || /^(covariance|pcorr)/.test(name) ? [x, x] : [x];
    const call =
      generic[name] ??
      (family === 'strided' || family === 'vander' ? null : () => f(...operands, ...(family === 'moving' ? [2] : [])));
    for (let i = 0; call && i < 500; i++) call();
  }
}
