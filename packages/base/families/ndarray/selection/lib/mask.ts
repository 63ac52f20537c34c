import { overlaps } from '@numlet/base-blocks';
import { rangeError } from '@numlet/base-check';
import { bitsOf, ELEMENTS, isPacked, MAX_LENGTH, packedAs } from '@numlet/base-copy';
import { allocateRaw, isComplexDType, type View } from '@numlet/base-ndarray';
import { addon } from './addon.js';
import { pack as packFloat32 } from './generated/pack.float32.js';
import { pack as packFloat64 } from './generated/pack.float64.js';
import { pack as packOthers } from './pack.js';
import { takeInto } from './take.js';

/** How many of N adjacent bytes are not zero. */
export function countBytes(N: number, bytes: Uint8Array, offset: number): number {
  const kernels = N > 0 && addon.pick(N);
  if (kernels) return kernels.count(N, bytes, 1, offset);
  let count = 0;
  for (let i = 0; i < N; i++) count += (bytes[offset + i] + 255) >> 8;
  return count;
}

/** Whether each element is truthy, as a packed bool view whose positions int32 holds. */
export function maskOf(routine: string, name: string, view: View): View {
  if (view.size - 1 > MAX_LENGTH) throw rangeError(routine, `the size of ${name}`, 'at most 2^31', view.size);
  return packedAs(routine, view, 'bool');
}

/** How many elements of a packed bool view are true. */
export function countOf(mask: View): number {
  return countBytes(mask.size, mask.data as Uint8Array, mask.offset);
}

/** The positions of those `count` elements, as int32. */
export function positionsOf(routine: string, mask: View, count: number): View {
  const { size, offset } = mask;
  const out = allocateRaw(routine, 'int32', [count]);
  const [positions, bytes] = [out.data as Int32Array, mask.data as Uint8Array];
  const kernels = count > 0 && addon.pick(size);
  if (kernels) {
    kernels.nonzero(size, count, bytes, 1, offset, bitsOf(out), 1, 0);
    return out;
  }
  for (let i = 0, k = 0; i < size && k < count; i++) {
    positions[k] = i;
    k += (bytes[offset + i] + 255) >> 8;
  }
  return out;
}

/** Packs a single run straight into `out`, with no list of positions, if the layouts allow. */
function packRun(out: View, x: View, mask: View, dim: number): boolean {
  const { storage, size } = x;
  if (size !== mask.size || storage !== out.storage || !isPacked(out, 'row-major')) return false;
  if (overlaps(x, out, false) || overlaps(mask, out, false)) return false;
  const kernels = addon.pick(size);
  const to = kernels && bitsOf(out);
  const from = to && bitsOf(x);
  if (from) {
    // biome-ignore format: the operands, side by side
    kernels.compress(
      ELEMENTS[storage] as number, size, out.size,
      mask.data, 1, mask.offset,
      to, 1, out.offset,
      from, x.strides[dim], x.offset,
    );
    return true;
  }
  if (storage === 'accessor' || isComplexDType(storage)) return false;
  const pack = storage === 'float64' ? packFloat64 : storage === 'float32' ? packFloat32 : packOthers;
  pack(out, x, x.strides[dim], mask);
  return true;
}

/** Fills `out` with the slices of `x` along `dim` that a packed bool view keeps. */
export function compressInto(routine: string, out: View, x: View, mask: View, dim: number): void {
  if (out.size > 0 && !packRun(out, x, mask, dim))
    takeInto(routine, out, x, positionsOf(routine, mask, out.shape[dim]), dim);
}
