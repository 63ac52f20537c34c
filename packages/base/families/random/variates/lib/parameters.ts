import { typeError } from '@numlet/base-check';
import type { Distribution } from '@numlet/base-random';

export function checkPositive(routine: string, name: string, value: number): void {
  if (!(value > 0)) throw typeError(routine, name, 'a positive number', value);
}

export function checkProbability(routine: string, name: string, value: number): void {
  if (!(value >= 0 && value <= 1)) throw typeError(routine, name, 'a probability', value);
}

export function checkLocation(routine: string, name: string, value: number): void {
  if (value !== value) throw typeError(routine, name, 'a number', value);
}

export function checkCount(routine: string, name: string, value: number): void {
  if (!(Number.isInteger(value) && value >= 0)) throw typeError(routine, name, 'a non-negative integer', value);
}

/** A distribution of any location and a positive scale. */
export function withLocation(routine: string, location: string, scale: string): Distribution {
  return {
    routine,
    parameters: [location, scale],
    check(a, b) {
      checkLocation(routine, location, a);
      checkPositive(routine, scale, b);
    },
  };
}

/** A distribution that asks only that each parameter be positive. */
export function withPositive(routine: string, ...parameters: string[]): Distribution {
  return {
    routine,
    parameters,
    check(...values) {
      for (const [i, name] of parameters.entries()) checkPositive(routine, name, values[i]);
    },
  };
}
