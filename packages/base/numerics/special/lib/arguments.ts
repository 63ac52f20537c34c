import { typeError } from '@numlet/base-check';
import { scalarOf } from '@numlet/base-input';

function convert(routine: string, name: string, value: unknown): number {
  if (value === null || value === undefined) return NaN;
  const element = scalarOf(value);
  if (typeof element !== 'number') throw typeError(routine, name, 'a number', value);
  return element;
}

/** A number as it is, NaN for a missing value, and the element of an ndarray of rank 0. All else is refused. */
export function real(routine: string, name: string, value: unknown): number {
  // Apart, so that V8 inlines only this much.
  return typeof value === 'number' ? value : convert(routine, name, value);
}

export function flag(routine: string, name: string, given: unknown): boolean {
  const value = scalarOf(given);
  if (typeof value !== 'boolean') throw typeError(routine, name, 'a boolean', value);
  return value;
}
