import type { View } from '@numlet/base-ndarray';

/**
 * Fills the packed `out` with the elements of a run that the packed mask keeps. Each is stored, and then kept or written
 * over, so that no branch depends on the mask.
 */
export function pack(out: View, x: View, stride: number, mask: View): void {
  const [Y, X, bytes] = [out.data, x.data, mask.data as Uint8Array];
  const end = mask.offset + mask.size;
  const last = out.offset + out.size;
  for (let i = mask.offset, ix = x.offset, iy = out.offset; i < end && iy < last; i++, ix += stride) {
    Y[iy] = X[ix];
    iy += (bytes[i] + 255) >> 8;
  }
}
