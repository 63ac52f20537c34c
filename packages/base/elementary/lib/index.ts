import { Addon } from '@numlet/base-native';

/** The family's addon, for one function. */
export function addonFor(crossover: number, portable?: { crossover: number; load(): object | null }): Addon<object> {
  return new Addon(import.meta, '@numlet/base-elementary', crossover, portable);
}
