import { checkChoice, checkInteger, rangeError } from '@numlet/base-check';
import type { Floats, Transpose } from './types.js';

/** Checks a transpose argument, and says whether it exchanges rows and columns. */
export function isTransposed(routine: string, name: string, value: unknown): boolean {
  if (value === 'no-transpose') return false;
  if (value !== 'transpose')
    checkChoice<Transpose>(routine, name, value, ['no-transpose', 'transpose', 'conjugate-transpose']);
  return true;
}

export function checkSize(routine: string, name: string, value: number): void {
  checkInteger(routine, name, value);
  if (value < 0) throw rangeError(routine, name, 'at least 0', value);
}

export function checkNonZero(routine: string, name: string, stride: number): void {
  if (stride === 0) throw rangeError(routine, name, 'other than zero', stride);
}

/** An input, or a copy of it if it starts where the output does, as in the slip of writing A B over A. */
export function apart<T extends Floats>(input: T, offset: number, output: Floats, offsetOutput: number): T {
  return input === output && offset === offsetOutput ? (input.slice() as T) : input;
}
