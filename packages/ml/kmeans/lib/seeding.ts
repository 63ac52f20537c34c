// Greedy k-means++: Arthur and Vassilvitskii, "k-means++: the advantages of careful seeding".
import type { Engine } from '@numlet/base-random';
import { type Arena, type Points, SQEUCLIDEAN } from '@numlet/base-similarity';

/** The candidates that are drawn for each centre. */
export const trialsFor = (k: number): number => 2 + Math.floor(Math.log(k));

export const seedingBytes = (n: number, d: number, k: number): number => 8 * (n + trialsFor(k) * (n + d));

export const pointAt = ({ data, stride }: Points, d: number, i: number) => data.subarray(i * stride, i * stride + d);

/** The first position at which the running sum of the weights passes `target`, or else the last that has a weight. */
function positionOf(weights: Float64Array, target: number): number {
  let last = 0;
  for (let i = 0, sum = 0; i < weights.length && sum <= target; i++) {
    if (weights[i] > 0) last = i;
    sum += weights[i];
  }
  return last;
}

/** The inertia, were a centre added at these squared distances. */
function inertiaWith(closest: Float64Array, squares: Float64Array): number {
  let sum = 0;
  for (let i = 0; i < closest.length; i++) sum += Math.min(closest[i], squares[i]);
  return sum;
}

/** Fills `centers` with k points. Each is the best of a few, which are drawn by their squared distance from those before. */
export function seedCenters(
  arena: Arena,
  x: Points,
  d: number,
  k: number,
  engine: Engine,
  centers: Float64Array,
): void {
  const { top } = arena;
  const n = x.count;
  const closest = arena.take(Float64Array, n).fill(Infinity);
  const candidates = arena.take(Float64Array, trialsFor(k) * d);
  const squares = arena.take(Float64Array, trialsFor(k) * n);
  for (let c = 0, inertia = 0; c < k; c++) {
    const count = c === 0 ? 1 : trialsFor(k);
    for (let trial = 0; trial < count; trial++) {
      const row = c === 0 ? Math.floor(engine.unit() * n) : positionOf(closest, engine.unit() * inertia);
      candidates.set(pointAt(x, d, row), trial * d);
    }
    arena.kernels.distances(SQEUCLIDEAN, d, x, { data: candidates, count, stride: d }, 0, 1, n, squares);
    const inertias = Array.from({ length: count }, (_, trial) => inertiaWith(closest, squares.subarray(trial * n)));
    inertia = Math.min(...inertias);
    const best = inertias.indexOf(inertia);
    for (let i = 0, at = best * n; i < n; i++) closest[i] = Math.min(closest[i], squares[at + i]);
    centers.set(candidates.subarray(best * d, (best + 1) * d), c * d);
  }
  arena.top = top;
}
