import { copyBlock, denseLike, type Instance, type Matrix, portable } from '@numlet/base-wasm';
import type { MovingKernels } from '../types.js';

export { type Exponential, exponential } from '../exponential.js';
export { runner } from '../runner.js';
export type { Fill, Job, Series, Shaped } from '../types.js';

/** About how many elements of each operand are copied at once. */
const TILE = 2 ** 14;

/** The least work at which the kernels repay their copies. */
const CROSSOVER = 768;

/** What a routine's C function takes. */
interface Parameters {
  series: 1 | 2;
  corrected: boolean;
}

function isDistinct(M: number, N: number, { stride1, stride2 }: Matrix): boolean {
  const [line, step] = [Math.abs(stride1), Math.abs(stride2)];
  return step > 0 && (M === 1 || line >= N * step || (line > 0 && step >= M * line));
}

function tiled(instance: Instance, name: string, { series, corrected }: Parameters): MovingKernels['lines'] {
  return (M, N, window, minCount, correction, ...args) => {
    const at = (k: number) => ({ data: args[k], stride1: args[k + 1], stride2: args[k + 2], offset: args[k + 3] });
    const [x, y, out] = [at(0), at(4), at(8)] as Matrix[];
    const inputs = series === 2 ? [x, y] : [x];
    if (!isDistinct(M, N, out) || inputs.some(({ data }) => data.buffer === out.data.buffer)) return false;
    // Whole blocks, so that the cuts fall where they would in one pass. A segment starts with a block of history.
    const step = window * Math.max(15, Math.floor(TILE / window));
    const columns = Math.min(N, step + window);
    const rows = Math.min(M, Math.max(2, Math.floor(TILE / columns)));
    const size = rows * columns;
    const room = instance.reserve(Float64Array, size * (series + 1));
    if (!room) return false;
    const numbers = [BigInt(window), BigInt(minCount), ...(corrected ? [correction] : [])];
    for (let i = 0; i < M; i += rows) {
      for (let j = 0, history = 0; j + history < N; j += step, history = window) {
        const [m, n] = [Math.min(rows, M - i), Math.min(columns, N - j)];
        const copy = (k: number): Matrix => denseLike(x, m, n, room.view(), k * size);
        for (const [k, input] of inputs.entries()) copyBlock(m, n, copy(k), 0, 0, input, i, j);
        const strides = [BigInt(copy(0).stride1), BigInt(copy(0).stride2), 0n];
        const operands = [...inputs, out].flatMap((_, k) => [room.at(k * size), ...strides]);
        if (!room.c[name](BigInt(m), BigInt(n), ...numbers, ...operands)) return false;
        copyBlock(m, n - history, out, i, j + history, copy(series), 0, history);
      }
    }
    return true;
  };
}

/** The WebAssembly of stats/moving/<name>, whose manifest lists numlet_stats_moving_<name>_ndarray. */
export function inWasm(
  name: string,
  bytes: string,
  parameters: Parameters,
): { crossover: number; load(): MovingKernels | null } {
  return portable(bytes, CROSSOVER, (instance) => ({
    lines: tiled(instance, `numlet_stats_moving_${name}_ndarray`, parameters),
  }));
}
