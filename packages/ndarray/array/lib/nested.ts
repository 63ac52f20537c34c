import { typedArrayName, typeError } from '@numlet/base-check';
import { type DType, dtypeOfScalar, holds, kindOf, showShape, stridesOf, type View, write } from '@numlet/base-ndarray';

function isRow(value: unknown): value is unknown[] {
  return Array.isArray(value) || (typeof value === 'object' && typedArrayName(value) !== undefined);
}

/** The shape that the first element at each depth suggests. */
export function shapeOfNested(source: unknown[]): number[] {
  const path: unknown[][] = [];
  for (let row: unknown = source; isRow(row); row = row[0]) {
    if (path.includes(row)) throw new TypeError('array: the nesting is cyclic: an array holds itself');
    if (path.push(row) > 32) throw new RangeError('array: the nesting is more than 32 deep');
  }
  return path.map((row) => row.length);
}

/** A number or a boolean may become any dtype that holds it; nothing else silently becomes a number. */
function fits(dtype: DType, value: unknown): boolean {
  if (dtypeOfScalar(value) === 'bool') return true;
  return dtype === 'bool' ? value === 0 || value === 1 : holds(dtype, value);
}

/** Writes nested arrays of a shape, or with `nested` false a flat one, to the start of a new buffer, in its order. */
export function fillNested(
  out: View,
  source: unknown[],
  shape: readonly number[],
  nested: boolean,
  unsafe: boolean,
): void {
  const { dtype, data } = out;
  const strides = stridesOf(shape, out.order);
  const floats = kindOf(dtype) === 'f';
  const path: number[] = [];
  const where = (depth: number): string =>
    `buffer${path
      .slice(0, depth)
      .map((i) => `[${i}]`)
      .join('')}`;
  const ragged = (depth: number, value: unknown): RangeError => {
    const found = isRow(value) ? `has length ${value.length}` : 'is not an array';
    return new RangeError(
      `array: the nesting is ragged or cyclic: ${where(depth)} ${found}, but the shape is ${showShape(shape)}`,
    );
  };
  const visit = (row: unknown, d: number, index: number): void => {
    if (!isRow(row) || row.length !== shape[d]) throw ragged(d, row);
    for (let i = 0; i < shape[d]; i++, index += strides[d]) {
      const value = row[i];
      path[d] = i;
      if (d + 1 < shape.length) visit(value, d + 1, index);
      else if (floats && typeof value === 'number') data[index] = value;
      else if (nested && isRow(value)) throw ragged(d + 1, value);
      else if (dtype === 'generic' || fits(dtype, value)) write(out, index, value);
      else if (unsafe)
        write(out, index, dtype === 'bool' || dtypeOfScalar(value) !== 'generic' ? value : Number(value));
      else throw typeError('array', where(d + 1), `a value that ${dtype} holds`, value);
    }
  };
  visit(source, 0, 0);
}
