import { Addon } from '@numlet/base-native';

export { chosen, greater, lesser, nearest, sign } from './scalars.js';

/** The family's addon, for one function. */
export function addonFor(crossover: number): Addon<object> {
  return new Addon(import.meta, '@numlet/base-piecewise', crossover);
}
