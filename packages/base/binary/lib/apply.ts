import { isComplexDType, scalarView, type View } from '@numlet/base-ndarray';
import { broadcastTo, elementwise, type Operand, operand } from '@numlet/base-traverse';
import { complexBlock, type Part, type Real, realBlock } from './blocks.js';
import { direct } from './direct.js';
import type { BinarySpec, Input } from './types.js';

export const isInteger = (storage: string): boolean => storage.includes('int');

export const isComplex = (x: Input): boolean => typeof x !== 'number' && isComplexDType(x.dtype);

const isWhole = (x: Input): boolean => (typeof x === 'number' ? Number.isInteger(x) : isInteger(x.dtype));

/** A number is rounded for float32 data, unless it lies outside that range: 0 times 1e40 must not be NaN. */
const isSingle = (x: Input): boolean =>
  typeof x === 'number' ? !(Math.abs(Math.fround(x) / x - 1) > 6e-8) : x.storage === 'float32';

/** The arithmetic in which real operands meet. */
function storageFor(spec: BinarySpec, { storage }: View, x: Input, y: Input): Real {
  if (storage === 'float64') return storage;
  if (storage === 'float32')
    return isSingle(x) && isSingle(y) && (typeof x !== 'number' || typeof y !== 'number') ? storage : 'float64';
  return spec.int32 && storage !== 'uint8c' && isInteger(storage) && isWhole(x) && isWhole(y) ? 'int32' : 'float64';
}

/** Broadcasts `x` and `y` to `out`, and fills it. */
export function apply(spec: BinarySpec, out: View, x: Input, y: Input): void {
  const complex = isComplex(x) || isComplex(y);
  const storage = complex ? 'float64' : storageFor(spec, out, x, y);
  if (!complex && direct(spec, storage, out, x, y)) return;
  const input = (name: string, value: Input, wide: boolean): Operand =>
    operand(
      broadcastTo(spec.name, name, typeof value === 'number' ? scalarView(storage, value) : value, out.shape),
      wide ? 'complex128' : storage,
    );
  elementwise(
    (M, N, c, a, b) =>
      complex ? complexBlock(spec, M, N, c, a, b) : realBlock(spec, storage, M, N, c as Part, a as Part, b as Part),
    operand(out, complex ? 'complex128' : storage),
    // A real number over a complex one needs the whole of a complex division.
    input('x', x, isComplex(x) || (!spec.int32 && isComplex(y))),
    input('y', y, isComplex(y)),
  );
}
