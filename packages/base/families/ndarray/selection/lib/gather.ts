import type { IndexedArray } from '@numlet/base-strided';
import type { Block } from '@numlet/base-traverse';

type Cells = IndexedArray<unknown>;

/**
 * y(i, j) is the element that lies indices(i, j) steps from x(i, j), in a dimension of the given length. An element has
 * `width` cells, of which this moves one: `part`.
 */
export function gather(
  M: number,
  N: number,
  y: Block,
  x: Block,
  indices: Block<'int32' | 'float64'>,
  length: number,
  step: number,
  width: number,
  part: number,
): void {
  const [Y, X, I] = [y.data as Cells, x.data as Cells, indices.data];
  const sy = width * y.stride2;
  const sx = width * x.stride2;
  const si = indices.stride2;
  const jump = width * step;
  for (let i = 0; i < M; i++) {
    let iy = width * (y.offset + i * y.stride1) + part;
    let ix = width * (x.offset + i * x.stride1) + part;
    let ii = indices.offset + i * indices.stride1;
    let j = 0;
    if (si === 0) {
      // The row has one index.
      ix += (I[ii] < 0 ? I[ii] + length : I[ii]) * jump;
      for (; j < N; j++, iy += sy, ix += sx) Y[iy] = X[ix];
    }
    // Four reads come before their writes, so that their waits for memory overlap.
    for (; sx === 0 && j + 4 <= N; j += 4, iy += 4 * sy, ii += 4 * si) {
      const p = I[ii];
      const q = I[ii + si];
      const r = I[ii + 2 * si];
      const s = I[ii + 3 * si];
      if (p < 0 || q < 0 || r < 0 || s < 0) break;
      const a = X[ix + p * jump];
      const b = X[ix + q * jump];
      const c = X[ix + r * jump];
      const d = X[ix + s * jump];
      Y[iy] = a;
      Y[iy + sy] = b;
      Y[iy + 2 * sy] = c;
      Y[iy + 3 * sy] = d;
    }
    for (; j < N; j++, iy += sy, ix += sx, ii += si) {
      const index = I[ii];
      Y[iy] = X[ix + (index < 0 ? index + length : index) * jump];
    }
  }
}

/** The position of the first of N adjacent indices that is no integer from -length up to `length`, or N. */
export function firstMisfit(N: number, indices: Int32Array | Float64Array, offset: number, length: number): number {
  for (let i = 0; i < N; i++) {
    const index = indices[offset + i];
    if (!(index >= -length && index < length && Math.floor(index) === index)) return i;
  }
  return N;
}
