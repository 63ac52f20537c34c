import { isComplexDType, scalarView, type View } from '@numlet/base-ndarray';
import { broadcastTo, elementwise, type Operand, operand } from '@numlet/base-traverse';
import { complexBlock, type Part, type Real, realBlock } from './blocks.js';
import type { BinarySpec } from './types.js';

export const isInteger = (storage: string): boolean => storage.includes('int');

export const isComplex = (x: View): boolean => isComplexDType(x.dtype);

const isWhole = (x: View): boolean => (x.fresh ? Number.isInteger(x.data[0]) : isInteger(x.dtype));

/** A number is rounded for float32 data, unless it lies outside that range: 0 times 1e40 must not be NaN. */
function isSingle({ fresh, data, storage }: View): boolean {
  return fresh ? !(Math.abs(Math.fround(data[0] as number) / (data[0] as number) - 1) > 6e-8) : storage === 'float32';
}

/** The arithmetic in which real operands meet. */
function storageFor(spec: BinarySpec, { storage }: View, x: View, y: View): Real {
  if (storage === 'float64') return storage;
  if (storage === 'float32') return isSingle(x) && isSingle(y) && !(x.fresh && y.fresh) ? storage : 'float64';
  return spec.int32 && storage !== 'uint8c' && isInteger(storage) && isWhole(x) && isWhole(y) ? 'int32' : 'float64';
}

/** Broadcasts `x` and `y` to `out`, and fills it. A real scalar is converted once, and not for each element. */
export function apply(spec: BinarySpec, out: View, x: View, y: View): void {
  const complex = isComplex(x) || isComplex(y);
  const storage = complex ? 'float64' : storageFor(spec, out, x, y);
  const input = (name: string, value: View, wide: boolean): Operand =>
    operand(
      broadcastTo(spec.name, name, value.fresh && !wide ? scalarView(storage, value.data[0]) : value, out.shape),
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
