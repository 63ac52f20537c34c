import { floatOf } from '@numlet/base-input';
import { read, type Store, type View } from '@numlet/base-ndarray';

/** Lanes of an array. Sample j of lane i is at `offset + i * stride1 + j * stride2`. */
export interface Sheet extends Store {
  readonly lanes: number;
  readonly length: number;
  readonly stride1: number;
  readonly stride2: number;
  readonly offset: number;
}

/** Below this many samples a loop is quicker than `set`. */
const SHORT = 32;

/** Lanes that follow each other in `data`. */
export function rowsOf(data: Float64Array, lanes: number, length: number): Sheet {
  return { storage: 'float64', data, lanes, length, stride1: length, stride2: 1, offset: 0 };
}

/** The same lanes, from the last sample to the first. */
export function reversed(sheet: Sheet): Sheet {
  return { ...sheet, stride2: -sheet.stride2, offset: sheet.offset + (sheet.length - 1) * sheet.stride2 };
}

/** The lanes along `dim` that lie side by side along `across`. If that is -1, there is one. */
function sheetOf({ storage, data, shape, strides }: View, dim: number, across: number, offset: number): Sheet {
  const [lanes, stride1] = across < 0 ? [1, 0] : [shape[across], strides[across]];
  return { storage, data, lanes, length: shape[dim], stride1, stride2: strides[dim], offset };
}

/**
 * Visits the lanes along `dim` of two views that have the same shape otherwise. `first` numbers a sheet's first lane
 * among all, in an order that depends on the shape alone.
 */
export function eachSheet(x: View, y: View, dim: number, visit: (x: Sheet, y: Sheet, first: number) => void): void {
  if (y.size === 0) return;
  const across = y.shape.findLastIndex((length, d) => d !== dim && length > 1);
  let first = 0;
  const walk = (d: number, offsetX: number, offsetY: number): void => {
    if (d >= across) {
      const sheet = sheetOf(x, dim, across, offsetX);
      visit(sheet, sheetOf(y, dim, across, offsetY), first);
      first += sheet.lanes;
    } else {
      const count = d === dim ? 1 : y.shape[d];
      for (let i = 0; i < count; i++) walk(d + 1, offsetX + i * x.strides[d], offsetY + i * y.strides[d]);
    }
  };
  walk(0, x.offset, y.offset);
}

/** Whether `runOf` can give its samples where they lie. */
export const isContiguous = (sheet: Sheet): boolean => sheet.storage === 'float64' && sheet.stride2 === 1;

/** The samples from `from` up to `to` of a lane of a contiguous sheet, with no copy. */
export function runOf(sheet: Sheet, lane: number, from: number, to: number): Float64Array {
  const start = sheet.offset + lane * sheet.stride1;
  return (sheet.data as Float64Array).subarray(start + from, start + to);
}

export function sampleOf(sheet: Sheet, lane: number, j: number): number {
  return floatOf(read(sheet, sheet.offset + lane * sheet.stride1 + j * sheet.stride2));
}

/** Copies the samples from `from` up to `to` of a lane to `target`, from the index `at` on. */
export function gather(sheet: Sheet, lane: number, from: number, to: number, target: Float64Array, at = 0): void {
  const { storage, stride2 } = sheet;
  const data = sheet.data as Float64Array;
  const count = to - from;
  const start = sheet.offset + lane * sheet.stride1 + from * stride2;
  if (storage === 'accessor') {
    for (let j = 0; j < count; j++) target[at + j] = sampleOf(sheet, lane, from + j);
  } else if (storage === 'generic') {
    for (let j = 0, i = start - stride2; j < count; j++) {
      const value = data[(i += stride2)];
      target[at + j] = typeof value === 'number' ? value : floatOf(value);
    }
  } else if (stride2 === 1 && count > SHORT) {
    target.set(data.subarray(start, start + count), at);
  } else {
    for (let j = 0, i = start - stride2; j < count; j++) target[at + j] = data[(i += stride2)];
  }
}

/** The reverse of `gather`, for a sheet of floats. */
export function scatter(sheet: Sheet, lane: number, from: number, to: number, source: Float64Array, at = 0): void {
  const { stride2 } = sheet;
  const data = sheet.data as Float64Array;
  const count = to - from;
  const start = sheet.offset + lane * sheet.stride1 + from * stride2;
  if (stride2 === 1 && count > SHORT) data.set(source.subarray(at, at + count), start);
  else for (let j = 0, i = start - stride2; j < count; j++) data[(i += stride2)] = source[at + j];
}

/** A vector, as a sheet of one lane. */
export const laneOf = (vector: View): Sheet => sheetOf(vector, 0, -1, vector.offset);
