import type { Loop, Numbers } from './spec.js';

/** A loop over n elements. Each array is followed by its stride and its first index. */
// biome-ignore format: the four operands, side by side
export type Run = (
  n: number,
  out: Numbers, strideOut: number, indexOut: number,
  x: Numbers, strideX: number, indexX: number,
  y: Numbers, strideY: number, indexY: number,
  z: Numbers, strideZ: number, indexZ: number,
) => void;

/** Rows shorter than this cost more to start than to run, so they are taken by columns. */
const SHORT = 12;
/** So many short rows stay in the cache from one column to the next. */
const STRIP = 128;

/** The loop that covers a block with runs. */
export function byRuns(run: Run): Loop {
  return (M, N, out, x, y = x, z = x) => {
    if (M === 1) {
      // biome-ignore format: the four operands, side by side
      run(N, out.data, out.stride2, out.offset, x.data, x.stride2, x.offset, y.data, y.stride2, y.offset, z.data, z.stride2, z.offset);
      return;
    }
    const down = N < SHORT && N < M;
    for (let i = 0; i < M; i += down ? STRIP : 1) {
      for (let j = 0; j < (down ? N : 1); j++) {
        // biome-ignore format: the four operands, side by side
        run(
          down ? Math.min(STRIP, M - i) : N,
          out.data, down ? out.stride1 : out.stride2, out.offset + i * out.stride1 + j * out.stride2,
          x.data, down ? x.stride1 : x.stride2, x.offset + i * x.stride1 + j * x.stride2,
          y.data, down ? y.stride1 : y.stride2, y.offset + i * y.stride1 + j * y.stride2,
          z.data, down ? z.stride1 : z.stride2, z.offset + i * z.stride1 + j * z.stride2,
        );
      }
    }
  };
}
