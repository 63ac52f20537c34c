import { addon, nativeKernels, wasmMemory } from './compiled.js';
import type { Kernels } from './kernels.js';
import { loops } from './loops.js';
import { Matrix, ONES } from './matrix.js';

/** Memory up to this length is kept for the next call, which then meets no page faults. */
const KEPT_LENGTH = 2 ** 22;

let kept: Float64Array | undefined;
let native: Kernels | undefined;

/**
 * The memory of one call, and the kernels that can reach it. It holds anything at first, and is shared by all calls: so
 * none of a user's code, such as a getter, may run while one is in use.
 */
export class Workspace {
  /** Where the next matrix goes. Setting it back frees what was taken since. */
  declare top: number;
  declare readonly kernels: Kernels;
  /** Whether the kernels can reach any array, and not only the workspace. WebAssembly cannot. */
  declare readonly reachesAll: boolean;
  declare private readonly data: Float64Array;
  declare private readonly length: number;

  /** `work` is about the number of multiplications, and `length` at least the number of elements that are taken. */
  constructor(routine: string, work: number, length: number) {
    const compiled = addon.pick(work);
    const isWasm = compiled !== null && 'reserve' in compiled;
    const inWasm = isWasm && wasmMemory(compiled, length);
    this.top = 0;
    this.length = length;
    this.reachesAll = !inWasm;
    this.data = inWasm ? inWasm[0] : memoryFor(routine, length);
    this.kernels = inWasm ? inWasm[1] : compiled && !isWasm ? (native ??= nativeKernels(compiled)) : loops;
  }

  /** A new matrix with contiguous columns. It takes at most `lengthOf(rows, columns)` elements. */
  take(rows: number, columns = 1): Matrix {
    // Columns at a multiple of 512 bytes would evict each other from the cache.
    const stride = rows > 0 && rows % 64 === 0 ? rows + 8 : rows;
    const matrix = new Matrix(this.data, rows, columns, 1, stride, this.top);
    this.top += stride * columns + 3 - ((stride * columns + 3) % 4);
    if (this.top > this.length) throw new Error('numlet: a workspace is too small, which is a fault of the library');
    return matrix;
  }

  /** Sets y(i, j) to x(i, j) down(i) across(j), and returns y, whose rows or columns are contiguous. */
  copy(x: Matrix, y: Matrix, down = ONES, across = ONES): Matrix {
    if (y.stride1 === 1 && (y.rows > 1 || y.stride2 !== 1)) this.kernels.copy(x, y, down, across);
    else this.kernels.copy(x.transposed(), y.transposed(), across, down);
    return y;
  }

  /** The same, into a new matrix. */
  load(x: Matrix, down = ONES, across = ONES): Matrix {
    return this.copy(x, this.take(x.rows, x.columns), down, across);
  }

  /** For each row, the sum of its magnitudes, each times the weight of its column. */
  rowSums(x: Matrix, weights = ONES): Matrix {
    const sums = this.take(x.rows);
    this.kernels.magnitudes(x, weights, sums);
    return sums;
  }
}

export function lengthOf(rows: number, columns: number): number {
  return (rows + 8) * columns + 4;
}

function memoryFor(routine: string, length: number): Float64Array {
  if (kept && kept.length >= length) return kept;
  try {
    const data = new Float64Array(length);
    if (length <= KEPT_LENGTH) kept = data;
    return data;
  } catch {
    throw new RangeError(`${routine}: the ${8 * length} bytes of working memory are too many to allocate`);
  }
}
