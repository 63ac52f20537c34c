import { checkNumber } from '@numlet/base-check';
import { type Mistakes, readOptions, scalarOf } from '@numlet/base-input';

/** The options that choose a generator. */
export const SEEDING = ['seed', 'state', 'copy', 'prng'];

export const SEEDING_MISTAKES: Mistakes = [
  [/^(randomstate|randomseed|rng|generator)$/, 'use seed, state or prng'],
  [/^(loc|scale)$/, 'the parameters come before the options'],
];

/** Whether the options of one call ask for a generator of its own. */
export function asksForGenerator(options: unknown): boolean {
  const { seed, state, prng } = (options ?? {}) as Record<string, unknown>;
  return seed !== undefined || state !== undefined || prng !== undefined;
}

/** A draw is rejected at most half of the time, so a working generator never fails this often in a row. */
const PATIENCE = 200;

export function checkProgress(rejections: number): void {
  if (rejections > PATIENCE) throw new RangeError('random: the generator is stuck on values that cannot be used');
}

/** One draw comes from the routine's own generator. `map` and its like pass an index here. */
export function refuseSeeding(routine: string, options: unknown): void {
  if (typeof options !== 'object' || options === null || 'length' in options) return;
  if (asksForGenerator(options))
    throw new TypeError(`${routine}: one draw takes no seed, state or prng; give it to ${routine}.factory`);
  readOptions(routine, options, [], SEEDING_MISTAKES);
}

/** A parameter of one draw. */
export function parameterOf(routine: string, name: string, given: unknown): number {
  const value = scalarOf(given);
  checkNumber(routine, name, value);
  return value;
}
