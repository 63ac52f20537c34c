import { Addon } from '@numlet/base-native';

/**
 * Centres N rows of P columns into z, whose rows lie end to end. `columns` holds a scale for each column, then a pivot
 * for each, then a sum for each. An element becomes x times the scale, less the pivot, and is added to the sum.
 */
// biome-ignore format: the operands, side by side
type Centre = (
  N: number, P: number,
  x: Float64Array, stride1: number, stride2: number, offset: number,
  z: Float64Array, strideZ: 1, offsetZ: 0,
  columns: Float64Array, strideColumns: 1, offsetColumns: 0,
) => void;

/** Rows are taken this many at a time, so that any layout is read from the cache. */
const BAND = 16;

const loop: Centre = (N, P, x, stride1, stride2, offset, z, _strideZ, _offsetZ, columns) => {
  for (let first = 0; first < N; first += BAND) {
    for (let j = 0; j < P; j++) {
      const scale = columns[j];
      const pivot = columns[P + j];
      let sum = 0;
      let ix = offset + (first - 1) * stride1 + j * stride2;
      let iz = (first - 1) * P + j;
      for (let n = Math.min(BAND, N - first); n > 0; n--) sum += z[(iz += P)] = x[(ix += stride1)] * scale - pivot;
      columns[2 * P + j] += sum;
    }
  }
};

const addon = /* @__PURE__ */ new Addon<{ centre: Centre }>(import.meta, '@numlet/base-covariance', 512);

/** What centres this many elements the quickest. */
export function centreFor(size: number): Centre {
  return addon.pick(size)?.centre ?? loop;
}
