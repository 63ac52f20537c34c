import { type Matrix, operandOf, productError, sumError } from '@numlet/base-linalg';
import { allocateRaw, type NDArray, wrap } from '@numlet/base-ndarray';
import { type ArrayInput, KINDS, numbersOf } from '@numlet/base-operands';
import { copyInto } from '@numlet/base-traverse';

/** Horner's rule, with its rounding errors summed beside it: Graillat, Langlois and Louvet, "Compensated Horner scheme". */
function evaluate({ data, rows, stride1, offset }: Matrix, x: number): number {
  if (rows === 0) return 0;
  let at = offset + (rows - 1) * stride1;
  let value = data[at];
  let error = 0;
  for (let k = 1; k < rows; k++) {
    const coefficient = data[(at -= stride1)];
    const product = value * x;
    const sum = product + coefficient;
    error = error * x + (productError(value, x, product) + sumError(product, coefficient, sum));
    value = sum;
  }
  // Near overflow the errors are lost, and the plain value stands.
  return Number.isFinite(error) ? value + error : value;
}

/** The values at x of a polynomial, whose coefficients run from power 0 upward. */
export function polyval(coefficients: ArrayInput, x: number): number;
export function polyval(coefficients: ArrayInput, x: ArrayInput): NDArray<'float64'>;
export function polyval(coefficients: ArrayInput, x: number | ArrayInput): number | NDArray<'float64'>;
export function polyval(coefficients: unknown, x: unknown): number | NDArray<'float64'> {
  const { matrix } = operandOf('polyval', 'coefficients', coefficients, 1, 1);
  if (typeof x === 'number') return evaluate(matrix, x);
  const points = numbersOf('polyval', 'x', x, KINDS.realOrBool);
  const out = allocateRaw('polyval', 'float64', points.shape);
  copyInto(out, points);
  const values = out.data as Float64Array;
  for (let i = 0; i < values.length; i++) values[i] = evaluate(matrix, values[i]);
  return wrap(out);
}
