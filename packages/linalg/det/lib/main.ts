import {
  exponentOf,
  type Factors,
  factorSquare,
  scaleFor,
  shifted,
  squareOf,
  squareWorkspace,
} from '@numlet/base-linalg';
import type { ArrayInput } from '@numlet/base-operands';
import { exactDeterminant } from './exact.js';

export interface LogDeterminant {
  /** 1 or -1; 0 for a determinant of 0. */
  sign: number;
  /** The natural logarithm of the magnitude. */
  log: number;
}

/** A fraction times a power of two, which neither overflows nor underflows. */
type Wide = [fraction: number, exponent: number];

function productOf({ packed, steps, down, across }: Factors): Wide {
  let fraction = 1;
  let exponent = 0;
  for (let i = 0; i < packed.rows; i++) {
    // An exchange of rows turns the sign, and so does a reflection.
    fraction *= steps.get(i) === 0 ? packed.get(i, i) : -packed.get(i, i);
    const scale = scaleFor(Math.abs(fraction));
    fraction *= scale;
    exponent -= exponentOf(scale) + exponentOf(down.get(i)) + exponentOf(across.get(i));
  }
  return fraction === 0 ? [0, 0] : [fraction, exponent];
}

function determinant(routine: string, A: unknown): Wide {
  const square = squareOf(routine, A);
  const exact = exactDeterminant(square.matrix);
  if (exact !== undefined) return [exact, 0];
  return productOf(factorSquare(squareWorkspace(square, 0), square));
}

export function det(A: ArrayInput): number {
  return shifted(...determinant('det', A));
}

/** The sign and the logarithm of the determinant, which stay in range where it does not. */
export function log(A: ArrayInput): LogDeterminant {
  const [fraction, exponent] = determinant('det.log', A);
  // Where it fits, the determinant itself has the better logarithm: the two terms cancel near 1.
  const apart = Math.abs(exponent) < 1000 ? 0 : exponent;
  return { sign: Math.sign(fraction), log: Math.log(shifted(Math.abs(fraction), exponent - apart)) + apart * Math.LN2 };
}
