import { isFloat32Array } from '@numlet/base-check';
import { type Collection, isAccessorArray } from '@numlet/base-strided';
import { float32Kernels } from './native.js';
import { products as productsFloat32 } from './products.js' with { copy: 'float32' };
import { products as productsArray } from './products.js' with { copy: 'array' };
import { products as productsOther } from './products.js' with { copy: 'other' };
import { productTerm, sumTerms } from './terms.js';

/** `products` for N > 0 elements of any two collections, each pairing in the loop that suits it. */
export function productsGeneric(
  N: number,
  meanX: number,
  x: Collection<number>,
  strideX: number,
  offsetX: number,
  meanY: number,
  y: Collection<number>,
  strideY: number,
  offsetY: number,
  divisor: number,
): number {
  if (isFloat32Array(x) && isFloat32Array(y)) {
    const loop = float32Kernels.pick(N)?.products ?? productsFloat32;
    return loop(N, meanX, x, strideX, offsetX, meanY, y, strideY, offsetY, divisor);
  }
  if (isAccessorArray(x) || isAccessorArray(y)) {
    return sumTerms(N, productTerm(meanX, x, strideX, offsetX, meanY, y, strideY, offsetY), divisor);
  }
  const loop = Array.isArray(x) && Array.isArray(y) ? productsArray : productsOther;
  return loop(N, meanX, x, strideX, offsetX, meanY, y, strideY, offsetY, divisor);
}
