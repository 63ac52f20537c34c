export type Floats = Float64Array | Float32Array;

/** Element (i, j) is at `offset + i * stride1 + j * stride2`. */
export interface Matrix {
  data: Floats;
  stride1: number;
  stride2: number;
  offset: number;
}

/** Below this length a loop is quicker than `set`. */
const SHORT = 24;

/** A dense M by N matrix at an offset of `data`, in the order of `like`, so that a copy reads and writes in order. */
export function denseLike(like: Matrix, M: number, N: number, data: Floats, offset: number): Matrix {
  const byColumns = M > 1 && (N === 1 || (like.stride1 !== 0 && Math.abs(like.stride1) < Math.abs(like.stride2)));
  return { data, stride1: byColumns ? 1 : N, stride2: byColumns ? M : 1, offset };
}

/** Copies M by N elements. Those of `to` start at (toI, toJ), and those of `from` at (fromI, fromJ). */
// biome-ignore format: the two matrices, side by side
export function copyBlock(
  M: number, N: number,
  to: Matrix, toI: number, toJ: number,
  from: Matrix, fromI: number, fromJ: number,
): void {
  const down = M > 1 && (N === 1 || Math.abs(to.stride1) < Math.abs(to.stride2));
  const { data: y } = to;
  const { data: x } = from;
  const sy = down ? to.stride1 : to.stride2;
  const sx = down ? from.stride1 : from.stride2;
  const nextY = down ? to.stride2 : to.stride1;
  const nextX = down ? from.stride2 : from.stride1;
  const straight = nextY === (down ? M : N) * sy && nextX === (down ? M : N) * sx;
  const n = straight ? M * N : down ? M : N;
  let iy = to.offset + toI * to.stride1 + toJ * to.stride2;
  let ix = from.offset + fromI * from.stride1 + fromJ * from.stride2;
  for (let left = M * N; left > 0; left -= n, iy += nextY, ix += nextX) {
    if (sy === 1 && sx === 1 && n > SHORT) y.set(x.subarray(ix, ix + n), iy);
    else for (let k = 0; k < n; k++) y[iy + k * sy] = x[ix + k * sx];
  }
}
