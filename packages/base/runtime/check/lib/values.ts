import { describe, typeError } from './errors.js';

/** Any number passes, NaN included. */
export function checkNumber(routine: string, name: string, value: unknown): asserts value is number {
  if (typeof value !== 'number') throw typeError(routine, name, 'a number', value);
}

export function checkInteger(routine: string, name: string, value: unknown): asserts value is number {
  if (!Number.isInteger(value)) throw typeError(routine, name, 'an integer', value);
}

export function checkBoolean(routine: string, name: string, value: unknown): asserts value is boolean {
  if (typeof value !== 'boolean') throw typeError(routine, name, 'a boolean', value);
}

export function checkFunction(routine: string, name: string, value: unknown): void {
  if (typeof value !== 'function') throw typeError(routine, name, 'a function', value);
}

export function checkChoice<T>(
  routine: string,
  name: string,
  value: unknown,
  choices: readonly T[],
): asserts value is T {
  if (!choices.includes(value as T))
    throw typeError(routine, name, `one of ${choices.map(describe).join(', ')}`, value);
}

/** An options object, or nothing. */
export function checkOptions(routine: string, options: unknown): void {
  if (options !== undefined && (typeof options !== 'object' || options === null || Array.isArray(options))) {
    throw typeError(routine, 'options', 'an object', options);
  }
}
