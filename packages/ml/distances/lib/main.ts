import { allocateRaw, isNDArrayLike, type NDArray, View, wrap } from '@numlet/base-ndarray';
import type { ArrayInput } from '@numlet/base-operands';
import {
  arenaFor,
  blockOf,
  checkCoordinates,
  type FloatOf,
  type FloatOfBoth,
  type Floats,
  floatOf,
  type Like,
  matrixOver,
  metricOf,
  pointsOf,
  type Shaped,
  Slabs,
  slabBytes,
} from '@numlet/base-similarity';
import { copyInto } from '@numlet/base-traverse';

export interface DistancesOptions {
  /** By default `'euclidean'`. */
  metric?: 'euclidean' | 'sqeuclidean' | 'cosine' | 'manhattan';
}

/** The dimension of one point is dropped. */
type Table<X, Y> = X extends Shaped
  ? Y extends Shaped
    ? NDArray<FloatOfBoth<X, Y>>
    : Like<Y, FloatOfBoth<X, Y>>
  : Y extends Shaped
    ? Like<X, FloatOfBoth<X, Y>>
    : number;

const NAME = 'distances';

/** The side of the tiles in which the table leaves WebAssembly's memory. */
const SIDE = 512;

/** The columns of a symmetric table that are measured at once, and the coordinates from which mirroring is quicker. */
const PANEL = 128;
const LONG_POINT = 32;

/** Fills a table, of any positive strides, that has a row for each point of x. */
function fill(metric: number, x: View, y: View, out: View): void {
  const [n, m] = out.shape;
  const d = x.shape[1];
  const data = out.data as Floats;
  const single = +(out.dtype === 'float32');
  const arena = arenaFor({ work: n * m * d, bytes: slabBytes(x) + slabBytes(y) + 8 * SIDE * SIDE, d });
  const inPlace = arena.reaches(data);
  const columns = new Slabs(arena, y, inPlace ? m : SIDE);
  const rows = new Slabs(arena, x, inPlace ? n : Math.floor((SIDE * SIDE) / columns.rows));
  const tile = inPlace ? data : arena.take<Floats>(single ? Float32Array : Float64Array, rows.rows * columns.rows);
  columns.forEach((ys, j) => {
    rows.forEach((xs, i) => {
      const block = blockOf(out, i, xs.count, j, ys.count);
      const target = inPlace ? block : matrixOver(tile, xs.count, ys.count);
      const [stride1, stride2] = target.strides;
      arena.kernels.distances(metric, d, xs, ys, single, stride1, stride2, tile.subarray(target.offset));
      if (!inPlace) copyInto(block, target);
    });
  });
}

/** The same for the distances within one set: it measures panels of columns from the diagonal down, and mirrors them. */
function fillSymmetric(metric: number, x: View, out: View): void {
  const n = x.shape[0];
  for (let j = 0; j < n; j += PANEL) {
    const width = Math.min(PANEL, n - j);
    const below = j + width;
    fill(metric, blockOf(x, j, n - j), blockOf(x, j, width), blockOf(out, j, n - j, j, width));
    const mirror = new View(out, [n - below, width], [1, n], j * n + below);
    if (below < n) copyInto(mirror, blockOf(out, below, n - below, j, width));
  }
}

const isOptions = (value: unknown): boolean =>
  (value as object | null)?.constructor === Object && !isNDArrayLike(value) && !('length' in (value as object));

export function distances<X extends ArrayInput, Y extends ArrayInput>(
  X: X,
  Y: Y,
  options?: DistancesOptions,
): Table<X, Y>;
export function distances<X extends ArrayInput>(X: X, options?: DistancesOptions): NDArray<FloatOf<X>>;
export function distances<X extends ArrayInput>(X: X, Y: undefined, options: DistancesOptions): NDArray<FloatOf<X>>;
export function distances(X: unknown, ...rest: unknown[]): unknown {
  const [Y, options, ...surplus] = isOptions(rest[0]) ? [undefined, ...rest] : rest;
  const metric = metricOf(NAME, options, surplus, false);
  const x = pointsOf(NAME, 'X', X, Y !== undefined);
  const y = Y === undefined || Y === X ? x : pointsOf(NAME, 'Y', Y, true);
  const [n, d] = x.matrix.shape;
  const m = y.matrix.shape[0];
  checkCoordinates(y, d, 'as those of X have');
  const isNumber = x.isVector && y.isVector;
  const out = allocateRaw(NAME, isNumber ? 'float64' : floatOf(x, y), [n, m]);
  if (y === x && d >= LONG_POINT) fillSymmetric(metric, x.matrix, out);
  // The threads share out the first set, and the other is prepared, so that should be the far smaller one.
  else if (out.size > 0 && 8 * n < m) fill(metric, y.matrix, x.matrix, new View(out, [m, n], [1, m], 0));
  else if (out.size > 0) fill(metric, x.matrix, y.matrix, out);
  if (isNumber) return out.data[0];
  if (x.isFlat || y.isFlat) return out.data;
  return wrap(x.isVector || y.isVector ? new View(out, [out.size], [1], 0) : out);
}
