import { checkInteger } from '@numlet/base-check';
import { Addon } from '@numlet/base-native';
import { isBooleanArray, storageOf } from '@numlet/base-reinterpret';
import { type Collection, checkCollection, checkVector, isAccessorArray } from '@numlet/base-strided';
import { fillAccessors, findInAccessors } from './accessors.js';
import { fill as fillBytes, find as findInBytes } from './generated/indexed.bytes.js';
import { fill as fillPlain, find as findInPlain } from './generated/indexed.plain.js';
import { fill, find } from './indexed.js';

interface Kernels {
  ndarray(
    N: number,
    k: number,
    x: Uint8Array,
    strideX: number,
    offsetX: number,
    out: Uint8Array,
    strideOut: number,
    offsetOut: number,
  ): void;
}

export const addon = /* @__PURE__ */ new Addon<Kernels>(import.meta, '@numlet/blas-ext-base-gcusome', 192);

/** Two plain arrays go straight to their loops: on a short call, `cusome`'s choices would double the time. */
export function isPlain(x: Collection<unknown>): x is unknown[] {
  return Array.isArray(x) && !isAccessorArray(x);
}

/** The bytes of a boolean array, or of a typed array of bytes. Their sign matters to nothing here. */
function bytesOf(x: object): Uint8Array | undefined {
  if ((x as Uint8Array).BYTES_PER_ELEMENT !== 1) return undefined;
  if (ArrayBuffer.isView(x)) return x as Uint8Array;
  return isBooleanArray(x) ? storageOf(x) : undefined;
}

/**
 * The result is a run of false and a run of true, so the work is a search and then a fill. Each has a loop for its
 * own kind of array, and all reads come before the first write, so the arrays may overlap.
 */
export function cusome(
  N: number,
  k: number,
  x: Collection<unknown>,
  strideX: number,
  offsetX: number,
  out: Collection<unknown>,
  strideOut: number,
  offsetOut: number,
): void {
  if (N <= 0) return;
  const needed = k < 1 ? 1 : Math.min(k, N + 1);
  const source = bytesOf(x);
  const target = bytesOf(out);
  const kernels = source && target && addon.pick(N);
  if (kernels) {
    kernels.ndarray(N, needed, source, strideX, offsetX, target, strideOut, offsetOut);
    return;
  }
  let first: number;
  if (source) first = findInBytes(N, needed, source, strideX, offsetX);
  else if (isAccessorArray(x)) first = findInAccessors(N, needed, x, strideX, offsetX);
  else if (Array.isArray(x)) first = findInPlain(N, needed, x, strideX, offsetX);
  else first = find(N, needed, x, strideX, offsetX);
  if (target) fillBytes(N, first, target, strideOut, offsetOut);
  else if (isAccessorArray(out)) fillAccessors(N, first, out, strideOut, offsetOut);
  else if (Array.isArray(out)) fillPlain(N, first, out, strideOut, offsetOut);
  else fill(N, first, out, strideOut, offsetOut);
}

/** Like the main form, with an offset for each array. */
export function ndarray<Out extends Collection<unknown>>(
  N: number,
  k: number,
  x: Collection<unknown>,
  strideX: number,
  offsetX: number,
  out: Out,
  strideOut: number,
  offsetOut: number,
): Out {
  checkInteger('gcusome', 'k', k);
  const plain = isPlain(x) && isPlain(out);
  if (!plain) {
    checkCollection('gcusome', 'x', x);
    checkCollection('gcusome', 'out', out);
  }
  checkVector('gcusome', 'x', x.length, N, strideX, offsetX);
  checkVector('gcusome', 'out', out.length, N, strideOut, offsetOut);
  if (plain) fillPlain(N, findInPlain(N, k, x, strideX, offsetX), out, strideOut, offsetOut);
  else cusome(N, k, x, strideX, offsetX, out, strideOut, offsetOut);
  return out;
}
