import { checkChoice, checkInteger, rangeError, typeError } from '@numlet/base-check';
import { scalarOf } from '@numlet/base-input';
import { isCollection, type Order } from '@numlet/base-strided';
import type { Mode } from './types.js';

const MAX_RANK = 32;
const MAX_SIZE = 2 ** 32;
/** Beyond this V8 keeps a plain array in a hash table, and runs out of heap instead of throwing. */
export const MAX_PLAIN = 2 ** 25;

export function showShape(shape: readonly unknown[]): string {
  return `[${shape.join(', ')}]`;
}

export function sizeOf(shape: readonly number[]): number {
  let size = 1;
  for (let d = 0; d < shape.length; d++) size *= shape[d];
  return size;
}

export function sameShape(a: readonly number[], b: readonly number[]): boolean {
  for (let d = 0; d < a.length; d++) if (a[d] !== b[d]) return false;
  return a.length === b.length;
}

/** Checks a list of at most one integer for each possible dimension, and returns a copy. */
export function checkIntegers(routine: string, name: string, list: unknown): number[] {
  if (!isCollection(list)) throw typeError(routine, name, 'an array of integers', list);
  if (list.length > MAX_RANK) throw rangeError(routine, `the length of ${name}`, `at most ${MAX_RANK}`, list.length);
  const copy: number[] = [];
  for (let d = 0; d < list.length; d++) {
    const value = scalarOf((list as number[])[d]);
    if (!Number.isInteger(value)) checkInteger(routine, `${name}[${d}]`, value);
    // Adding zero turns -0 into 0.
    copy.push(value + 0);
  }
  return copy;
}

/** Checks a shape, or a single length, and returns a copy. Empty dimensions do not excuse the others' size. */
export function checkShape(routine: string, name: string, value: unknown, limit = MAX_SIZE): number[] {
  const shape = checkIntegers(routine, name, typeof scalarOf(value) === 'number' ? [value] : value);
  let size = 1;
  for (let d = 0; d < shape.length; d++) {
    if (shape[d] < 0) throw typeError(routine, `${name}[${d}]`, 'a non-negative integer', shape[d]);
    size *= shape[d] || 1;
  }
  if (size > limit) {
    throw new RangeError(`${routine}: ${name} ${showShape(shape)} is too large: the limit is ${limit} elements`);
  }
  return shape;
}

/** The strides of a contiguous array. */
export function stridesOf(shape: readonly number[], order: Order): number[] {
  const strides = shape.slice();
  for (let k = 0, step = 1; k < shape.length; k++) {
    const d = order === 'row-major' ? shape.length - 1 - k : k;
    strides[d] = step;
    step *= shape[d];
  }
  return strides;
}

export function checkOrder(routine: string, order: unknown, name = 'order'): Order {
  if (order !== 'row-major') checkChoice<Order>(routine, name, order, ['row-major', 'column-major']);
  return order as Order;
}

export function checkMode(routine: string, name: string, mode: unknown): Mode {
  if (mode !== 'throw') checkChoice<Mode>(routine, name, mode, ['throw', 'normalize', 'wrap', 'clamp']);
  return mode as Mode;
}

/** Checks a list of modes, and returns a copy. */
export function checkModes(routine: string, name: string, modes: unknown): Mode[] {
  if (!Array.isArray(modes) || modes.length === 0) throw typeError(routine, name, 'a non-empty array of modes', modes);
  return Array.from(modes, (mode) => checkMode(routine, name, mode));
}

/** Brings an index into [0, length) as the mode says, or throws. */
export function resolveIndex(routine: string, name: string, given: number, length: number, mode: Mode): number {
  const index = scalarOf(given);
  checkInteger(routine, name, index);
  if (index >= 0 && index < length) return index;
  if (length > 0 && mode === 'wrap') return ((index % length) + length) % length;
  if (length > 0 && mode === 'clamp') return index < 0 ? 0 : length - 1;
  const low = mode === 'normalize' ? -length : 0;
  if (index < 0 && index >= low) return index + length;
  throw rangeError(routine, name, `at least ${low} and below ${length}`, index);
}
