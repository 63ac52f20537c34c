import { allocateRaw, type FloatDType, type View } from '@numlet/base-ndarray';
import type { ArrayInput } from '@numlet/base-operands';
import {
  type Arena,
  arenaFor,
  checkCoordinates,
  clearHeaps,
  copyOf,
  countOf,
  type FloatOfBoth,
  type Floats,
  floatOf,
  floatsFor,
  type Like,
  METRICS,
  metricOf,
  type Operand,
  pointsOf,
  refuseSurplus,
  resultFor,
  SLAB,
  Slabs,
  slabBytes,
} from '@numlet/base-similarity';

export interface NearestOptions {
  /** By default `'euclidean'`. With `'dot'`, the largest product is the nearest. */
  metric?: 'euclidean' | 'sqeuclidean' | 'cosine' | 'manhattan' | 'dot';
}

/** A row for each query, with the nearest first. One query has a vector. */
export interface Neighbours<Q, D extends FloatDType> {
  /** The rows of X. */
  indices: Like<Q, 'int32'>;
  /** Their distances, or with `'dot'` their products. */
  distances: Like<Q, D>;
}

/** Finds the k nearest to each query, among the points that it was made from. */
export type Search<X> = <Q extends ArrayInput>(queries: Q, k: number) => Neighbours<Q, FloatOfBoth<X, Q>>;

const NAME = 'nearest';

/** The most queries that are searched at once, and the entries of their heaps, unless one heap has more. */
const BATCH = 3840;
const ENTRIES = 2 ** 18;

const heapBytes = (k: number): number => 12 * Math.max(k, ENTRIES);

/** Fills the rows of the two results, a batch of queries at a time. */
function search(arena: Arena, metric: number, x: View, queries: View, indices: View, distances: View): void {
  const d = x.shape[1];
  const k = indices.shape[1];
  const points = new Slabs(arena, x);
  const batches = new Slabs(arena, queries, Math.min(BATCH, Math.max(1, Math.floor(ENTRIES / k))));
  const keys = arena.take(Float64Array, batches.rows * k);
  const rows = arena.take(Int32Array, batches.rows * k);
  batches.forEach((batch, firstQuery) => {
    const size = batch.count * k;
    clearHeaps(keys, rows);
    points.forEach((slab, first) => {
      arena.kernels.search(metric, d, slab, batch, first, k, keys, rows);
    });
    arena.kernels.sort(batch.count, k, keys, rows);
    if (METRICS[metric] === 'dot') for (let i = 0; i < size; i++) keys[i] = 0 - keys[i];
    (indices.data as Int32Array).set(rows.subarray(0, size), firstQuery * k);
    (distances.data as Floats).set(keys.subarray(0, size), firstQuery * k);
  });
}

/** `home` is the arena that holds x, if there is one. */
function neighboursOf(x: Operand, metric: number, given: unknown, count: unknown, home?: Arena): unknown {
  const [n, d] = x.matrix.shape;
  const queries = pointsOf(NAME, 'queries', given, true);
  checkCoordinates(queries, d, 'as those of X have');
  const k = Math.min(countOf(NAME, 'k', count, 0), n);
  const m = queries.matrix.shape[0];
  const indices = allocateRaw(NAME, 'int32', [m, k]);
  const distances = allocateRaw(NAME, floatOf(x, queries), [m, k]);
  if (m * k > 0) {
    const bytes = slabBytes(x.matrix) + slabBytes(queries.matrix) + heapBytes(k);
    // A copy, so that what this search takes is free for the next.
    const arena = home ? { ...home } : arenaFor({ work: n * m * d, bytes, d });
    search(arena, metric, x.matrix, queries.matrix, indices, distances);
  }
  return { indices: resultFor(queries, indices), distances: resultFor(queries, distances) };
}

export function nearest<X extends ArrayInput, Q extends ArrayInput>(
  X: X,
  queries: Q,
  k: number,
  options?: NearestOptions,
): Neighbours<Q, FloatOfBoth<X, Q>>;
export function nearest(X: unknown, queries: unknown, k: unknown, options?: unknown, ...surplus: unknown[]): unknown {
  const metric = metricOf(NAME, options, surplus, true);
  return neighboursOf(pointsOf(NAME, 'X', X), metric, queries, k);
}

/** Copies X once, to where the kernels read it, and gives a function that searches that copy. */
export function factory<X extends ArrayInput>(X: X, options?: NearestOptions): Search<X>;
export function factory(X: unknown, options?: unknown, ...surplus: unknown[]): unknown {
  const metric = metricOf(NAME, options, surplus, true);
  const given = pointsOf(NAME, 'X', X);
  const { size, shape } = given.matrix;
  const [n, d] = shape;
  const bytes = size * floatsFor(given.matrix).BYTES_PER_ELEMENT + 8 * (SLAB + d) + heapBytes(n);
  const arena = arenaFor({ work: size, bytes, d, lasting: true });
  const x = { ...given, matrix: copyOf(arena, given.matrix) };
  return searcher(x, metric, arena.top > 0 ? arena : undefined);
}

/** Apart from `factory`, so that the function does not keep the user's array alive. */
function searcher(x: Operand, metric: number, home: Arena | undefined): unknown {
  return (queries: unknown, k: unknown, ...surplus: unknown[]) => {
    refuseSurplus(NAME, surplus);
    return neighboursOf(x, metric, queries, k, home);
  };
}
