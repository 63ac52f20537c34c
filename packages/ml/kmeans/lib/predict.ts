import { allocateRaw, wrap } from '@numlet/base-ndarray';
import {
  arenaFor,
  checkCoordinates,
  checkFinite,
  pointsOf,
  refuseSurplus,
  Slabs,
  slabBytes,
} from '@numlet/base-similarity';

const NAME = 'kmeans.predict';

/** The most points that are labelled at once. */
const BATCH = 2 ** 16;

/** The function that labels points with the nearest of k centres, which it keeps. */
export function predictor(centers: Float64Array, k: number): (X: unknown, ...surplus: unknown[]) => unknown {
  const d = centers.length / k;
  return (X, ...surplus) => {
    refuseSurplus(NAME, surplus);
    const x = pointsOf(NAME, 'X', X, true);
    checkCoordinates(x, d, 'as the centers have');
    const n = x.matrix.shape[0];
    const out = allocateRaw(NAME, 'int32', [n]);
    if (n === 0) return wrap(out);
    const arena = arenaFor({ work: n * k * d, bytes: slabBytes(x.matrix) + 16 * BATCH + 8 * k * d, d, centers: k });
    const slabs = new Slabs(arena, x.matrix, BATCH);
    const own = arena.take(Float64Array, k * d);
    const [rows, labels] = [0, 1].map(() => arena.take(Int32Array, slabs.rows));
    const margins = arena.take(Float64Array, slabs.rows);
    own.set(centers);
    for (let i = 0; i < rows.length; i++) rows[i] = i;
    slabs.forEach((slab, first) => {
      arena.kernels.assign(d, slab, slab.count, rows, k, own, labels.fill(-1), margins);
      (out.data as Int32Array).set(labels.subarray(0, slab.count), first);
    });
    const lost = (out.data as Int32Array).indexOf(-1);
    if (lost < 0) return x.isVector ? out.data[0] : wrap(out);
    checkFinite(x);
    throw new RangeError(`${NAME}: the squared distance from point ${lost} to every center overflows`);
  };
}
