import { checkBoolean, checkNumber, rangeError } from '@numlet/base-check';
import { type Mistakes, readStrictOptions } from '@numlet/base-input';
import { allocateRaw, type FloatDType, flatView, type NDArray, showShape, wrap } from '@numlet/base-ndarray';
import type { ArrayInput } from '@numlet/base-operands';
import { engineOf } from '@numlet/base-random';
import {
  type Arena,
  arenaFor,
  checkFinite,
  countOf,
  type FloatOf,
  type Floats,
  floatOf,
  floatsFor,
  METRICS,
  matrixOver,
  type Operand,
  type Points,
  type PrintOptions,
  pointsIn,
  pointsOf,
  printer,
  reachable,
  type Shaped,
} from '@numlet/base-similarity';
import { outcomeOf } from '@numlet/base-solving';
import { copyInto } from '@numlet/base-traverse';
import { Lloyd, lloydBytes, type Run } from './lloyd.js';
import { predictor } from './predict.js';
import { seedCenters, seedingBytes } from './seeding.js';

export interface KmeansOptions {
  /** Makes the result repeatable. By default each call has a new one. */
  seed?: number | ArrayLike<number>;
  /** The number of starts, of which the one with the least inertia is kept; by default 1. */
  restarts?: number;
  /** The k centers to start from, in place of k-means++. */
  centers?: ArrayInput;
  /** It also ends once a step saves less than this share of the inertia; by default 1e-8. */
  rtol?: number;
  /** The most steps from each start; by default 10,000. */
  maxIterations?: number;
  /** With false, a run that has not converged is returned, and not thrown. */
  strict?: boolean;
}

export interface Clustering<D extends FloatDType = FloatDType> {
  /** k by d: the mean of each cluster. */
  centers: NDArray<D>;
  /** The cluster of each point. */
  labels: NDArray<'int32'>;
  /** The number of points in each cluster, which is never 0. */
  sizes: number[];
  /** The sum of each point's squared distance from its center. */
  inertia: number;
  iterations: number;
  converged: boolean;
  /** Why it has not converged. */
  message?: string;
  /** The nearest center to each row, or to one point. */
  predict<X extends ArrayInput>(X: X): X extends Shaped ? NDArray<'int32'> : number;
  print(options?: PrintOptions): string;
}

const NAME = 'kmeans';
const OPTIONS = ['seed', 'restarts', 'centers', 'rtol', 'maxIterations', 'strict'];
const MISTAKES: Mistakes = [
  [/^(randomstate|rng)$/, 'use seed'],
  [/^(ninit|nstart|nredo|replicates)$/, 'use restarts'],
  [/^(init|initialization|centres|centroids|start)$/, 'use centers, or leave it out for k-means++'],
  [/^(maxiter|itermax|n?iter|iterations)$/, 'use maxIterations'],
  [/^(tol|tolerance)$/, 'use rtol'],
  [/^(k|nclusters)$/, 'k is an argument'],
  [/^(metric|distance)$/, 'the metric is Euclidean; for the cosine, scale each row to length 1'],
];

/** Between this and its inverse, sums of squared distances neither overflow nor underflow. */
const MOST_SPREAD = 1e140;

/** Checks that points are finite, and that the farthest from the first point of x is within range. */
function checkSpread(arena: Arena, operand: Operand, points: Points, x: Points, least: number): void {
  const { top } = arena;
  const d = operand.matrix.shape[1];
  const distances = arena.take(Float64Array, points.count);
  arena.kernels.distances(METRICS.indexOf('euclidean'), d, points, { ...x, count: 1 }, 0, 1, 1, distances);
  arena.top = top;
  let spread = 0;
  for (let i = 0; i < distances.length; i++) spread = Math.max(spread, distances[i]);
  if (spread === 0 || (spread >= least && spread <= MOST_SPREAD)) return;
  checkFinite(operand);
  throw new RangeError(
    `${NAME}: the spread of ${operand.name} is ${spread}, whose square is out of range; scale it to between 1e-140 and 1e140`,
  );
}

function startOf(given: unknown, k: number, d: number, restarts: number): Operand | undefined {
  if (given === undefined) return;
  const start = pointsOf(NAME, 'centers', given);
  const { shape } = start.matrix;
  if (shape[0] !== k || shape[1] !== d)
    throw new RangeError(`${NAME}: centers must have shape ${showShape([k, d])}, but has ${showShape(shape)}`);
  if (restarts > 1) throw rangeError(NAME, 'restarts', '1 when centers are given', restarts);
  return start;
}

function clusteringOf(run: Run, dtype: FloatDType, strict: boolean): Clustering {
  const { labels, sizes, inertia, iterations } = run;
  const k = sizes.length;
  const centers = allocateRaw(NAME, dtype, [k, run.centers.length / k]);
  (centers.data as Floats).set(run.centers);
  const fields = {
    centers: wrap(centers),
    labels: wrap(flatView(NAME, 'labels', labels)),
    sizes,
    inertia,
    iterations,
    predict: predictor(run.centers, k),
    print: printer((show) => `k-means of ${labels.length} points, with inertia ${show(inertia)}`, 'cluster', {
      size: [...sizes],
    }),
  };
  const why = run.converged ? undefined : `the clusters had not settled after ${iterations} steps; raise maxIterations`;
  return outcomeOf(NAME, fields, why, strict) as Clustering;
}

export function kmeans<X extends ArrayInput>(X: X, k: number, options?: KmeansOptions): Clustering<FloatOf<X>>;
export function kmeans(X: unknown, count: unknown, given?: KmeansOptions, ...surplus: unknown[]): Clustering {
  const options = readStrictOptions(NAME, given, surplus, OPTIONS, MISTAKES) ?? {};
  const { rtol = 1e-8, strict = true, restarts = 1, maxIterations = 10_000 } = options;
  const x = pointsOf(NAME, 'X', X);
  const [n, d] = x.matrix.shape;
  const k = countOf(NAME, 'k', count, 1, n, 'the number of points, ');
  countOf(NAME, 'restarts', restarts, 1);
  countOf(NAME, 'maxIterations', maxIterations, 1);
  checkNumber(NAME, 'rtol', rtol);
  if (!(rtol >= 0 && rtol < 1)) throw rangeError(NAME, 'rtol', 'at least 0 and below 1', rtol);
  checkBoolean(NAME, 'strict', strict);
  const start = startOf(options.centers, k, d, restarts);
  const engine = engineOf(NAME, { seed: options.seed });

  const copyBytes = n * d * floatsFor(x.matrix).BYTES_PER_ELEMENT;
  const bytes = copyBytes + 8 * k * d + lloydBytes(n, d, k) + seedingBytes(n, d, k);
  const arena = arenaFor({ work: n * k * d, bytes, d, centers: k });
  const points = pointsIn(reachable(arena, x.matrix));
  const centers = arena.take(Float64Array, k * d);
  checkSpread(arena, x, points, points, 1 / MOST_SPREAD);
  if (start) {
    copyInto(matrixOver(centers, k, d), start.matrix);
    checkSpread(arena, start, { data: centers, count: k, stride: d }, points, 0);
  }
  const lloyd = new Lloyd(arena, points, d, k, x.dtype === 'float32');
  const attempt = (): Run => {
    if (!start) seedCenters(arena, points, d, k, engine, centers);
    return lloyd.run(centers, rtol, maxIterations);
  };
  let best = attempt();
  for (let restart = 1; restart < restarts; restart++) {
    const run = attempt();
    if (run.converged === best.converged ? run.inertia < best.inertia : run.converged) best = run;
  }
  return clusteringOf(best, floatOf(x), strict);
}
