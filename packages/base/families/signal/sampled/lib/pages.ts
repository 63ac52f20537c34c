import { allocateRaw, type View } from '@numlet/base-ndarray';
import { addon } from './addon.js';

/** The least for which the binding asks for huge pages. */
const LEAST_BYTES = 2 ** 22;

/** Gets a new array that JavaScript is to fill the huge pages that a kernel's result gets, and returns it. */
export function claimed(view: View): View {
  const { buffer, byteLength } = view.data as Float64Array;
  if (byteLength >= LEAST_BYTES) addon.pick(byteLength)?.claim(byteLength, new Uint8Array(buffer), 1, 0);
  return view;
}

/** n zeros, which are all to be written. */
export const allocateFloats = (routine: string, n: number): Float64Array =>
  claimed(allocateRaw(routine, 'float64', [n])).data as Float64Array;
