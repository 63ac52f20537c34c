import { sumError } from '@numlet/base-linalg';

/** The terms that are summed plainly, before their total is added with its error kept. */
const RUN = 32;

/** The sum of |x scale|^power over N elements. */
// biome-ignore format: the vector, and then the terms
export function sumOfPowers(
  N: number, data: Float64Array | Float32Array, stride: number, offset: number,
  power: number, scale: number,
): number {
  let sum = 0;
  let error = 0;
  for (let i = 0, at = offset - stride; i < N; ) {
    let run = 0;
    for (const end = Math.min(N, i + RUN); i < end; i++) {
      const size = Math.abs(data[(at += stride)]) * scale;
      run += power === 2 ? size * size : size;
    }
    const next = sum + run;
    error += sumError(sum, run, next);
    sum = next;
  }
  return sum < Infinity ? sum + error : sum;
}
