import type { IndexedArray } from '@numlet/base-strided';

/** The addon of dvander or svander. It declines, with false, a matrix that overlaps itself or `x`. */
export interface VanderKernels {
  ndarray(...args: Parameters<typeof fill>): boolean;
}

/** Fills a checked matrix. Each power is the one before times x, in float64: the order that the C kernel keeps. */
export function fill(
  mode: number,
  M: number,
  N: number,
  x: ArrayLike<number>,
  strideX: number,
  offsetX: number,
  out: IndexedArray<number>,
  strideOut1: number,
  strideOut2: number,
  offsetOut: number,
): void {
  const step = mode > 0 ? strideOut2 : -strideOut2;
  let row = mode > 0 ? offsetOut : offsetOut + (N - 1) * strideOut2;
  let ix = offsetX;
  let i = 0;
  // Four rows at once: their products do not wait for each other, and in column-major order they share a cache line.
  for (; i + 4 <= M; i += 4, ix += 4 * strideX, row += 4 * strideOut1) {
    const a = x[ix] ?? NaN;
    const b = x[ix + strideX] ?? NaN;
    const c = x[ix + 2 * strideX] ?? NaN;
    const d = x[ix + 3 * strideX] ?? NaN;
    for (let j = 0, io = row, pa = 1, pb = 1, pc = 1, pd = 1; j < N; j++, io += step) {
      out[io] = pa;
      out[io + strideOut1] = pb;
      out[io + 2 * strideOut1] = pc;
      out[io + 3 * strideOut1] = pd;
      pa *= a;
      pb *= b;
      pc *= c;
      pd *= d;
    }
  }
  for (; i < M; i++, ix += strideX, row += strideOut1) {
    const value = x[ix] ?? NaN;
    for (let j = 0, io = row, power = 1; j < N; j++, io += step, power *= value) out[io] = power;
  }
}
