import { isFloat32Array } from '@numlet/base-check';
import { exactNumbers } from '@numlet/base-input';
import { type Collection, isAccessorArray } from '@numlet/base-strided';
import { products as productsArray } from './generated/products.array.js';
import { products as productsFloat32 } from './generated/products.float32.js';
import { products as productsOther } from './generated/products.other.js';
import { float32Kernels } from './native.js';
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
  routine = 'gdot',
): number {
  if (isFloat32Array(x) && isFloat32Array(y)) {
    const loop = float32Kernels.pick(N)?.products ?? productsFloat32;
    return loop(N, meanX, x, strideX, offsetX, meanY, y, strideY, offsetY, divisor);
  }
  if (isAccessorArray(x) || isAccessorArray(y)) {
    return sumTerms(N, productTerm(meanX, x, strideX, offsetX, meanY, y, strideY, offsetY), divisor);
  }
  if (Array.isArray(x) && Array.isArray(y))
    return productsArray(N, meanX, x, strideX, offsetX, meanY, y, strideY, offsetY, divisor);
  return productsOther(
    N,
    meanX,
    exactNumbers(routine, 'x', x),
    strideX,
    offsetX,
    meanY,
    exactNumbers(routine, 'y', y),
    strideY,
    offsetY,
    divisor,
  );
}
