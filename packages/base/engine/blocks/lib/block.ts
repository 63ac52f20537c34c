import { floatOf, isNumeric } from '@numlet/base-input';
import {
  type DataOf,
  isComplexDType,
  type RealDType,
  read,
  type Storage,
  type Store,
  write,
} from '@numlet/base-ndarray';
import type { IndexedArray } from '@numlet/base-strided';
import { copyRun as copyFloats } from './generated/run.floats.js';
import { copyRun as copyToPlain } from './generated/run.plain.js';
import { copyRun as copyNumbers } from './run.js';

/** What a loop indexes. Complex data has the real part of element k at 2k, and the imaginary part at 2k + 1. */
export type Cells<T extends Storage> = T extends RealDType
  ? DataOf<T>
  : T extends 'complex128'
    ? Float64Array
    : T extends 'complex64'
      ? Float32Array
      : T extends 'bool'
        ? Uint8Array
        : IndexedArray<unknown>;

/** Part of an operand: element (i, j) is at `offset + i * stride1 + j * stride2`. A loop must not change the fields. */
export interface Block<T extends Storage = Storage> extends Store {
  readonly storage: T;
  readonly data: Cells<T>;
  stride1: number;
  stride2: number;
  offset: number;
}

type Run = typeof copyNumbers;

const copyFromPlain: Run = (n, y, sy, iy, x, sx, ix) => {
  for (; n > 0; n--, iy += sy, ix += sx) {
    const value = x[ix];
    y[iy] = typeof value === 'number' ? value : isNumeric(value) ? floatOf(value) : NaN;
  }
};

const copyTruth: Run = (n, y, sy, iy, x, sx, ix) => {
  for (; n > 0; n--, iy += sy, ix += sx) y[iy] = x[ix] ? 1 : 0;
};

const isFloat = (storage: Storage): boolean =>
  storage === 'float64' || storage === 'float32' || isComplexDType(storage);

/** The loop between two storages, if their elements need not be boxed. */
function runFor(to: Storage, from: Storage): Run | undefined {
  if (to === 'accessor' || from === 'accessor') return;
  const truth = (to === 'bool') !== (from === 'bool');
  if (!truth && to !== 'generic' && from !== 'generic') return isFloat(to) && isFloat(from) ? copyFloats : copyNumbers;
  if (isComplexDType(to) || isComplexDType(from)) return;
  if (truth) return to === 'generic' ? undefined : copyTruth;
  return to === 'generic' ? copyToPlain : copyFromPlain;
}

/** Copies an M by N block, between any two storages. */
export function convert(M: number, N: number, y: Block, x: Block): void {
  const run = runFor(y.storage, x.storage);
  const wy = isComplexDType(y.storage) ? 2 : 1;
  const wx = isComplexDType(x.storage) ? 2 : 1;
  const across = M > 1 && (N < 2 || Math.abs(y.stride1) < Math.abs(y.stride2));
  let rows = across ? N : M;
  let n = across ? M : N;
  const sy = across ? y.stride1 : y.stride2;
  const sx = across ? x.stride1 : x.stride2;
  const stepY = across ? y.stride2 : y.stride1;
  const stepX = across ? x.stride2 : x.stride1;
  if (stepY === n * sy && stepX === n * sx) {
    n *= rows;
    rows = 1;
  }
  for (let iy = y.offset, ix = x.offset; rows > 0; rows--, iy += stepY, ix += stepX) {
    if (!run) {
      for (let j = 0; j < n; j++) write(y, iy + j * sy, read(x, ix + j * sx));
    } else if ((run === copyFloats || run === copyNumbers) && n > 24 && sy === 1 && sx === 1 && wy === wx) {
      (y.data as Float64Array).set((x.data as Float64Array).subarray(wx * ix, wx * (ix + n)), wy * iy);
    } else {
      run(n, y.data, wy * sy, wy * iy, x.data, wx * sx, wx * ix);
      if (wy > wx) run(n, y.data, 2 * sy, 2 * iy + 1, new Float64Array(1), 0, 0);
      else if (wy > 1) run(n, y.data, 2 * sy, 2 * iy + 1, x.data, 2 * sx, 2 * ix + 1);
    }
  }
}
