import type { Mistakes } from '@numlet/base-input';

/** The options that choose a generator. */
export const SEEDING = ['seed', 'state', 'copy', 'prng'];

export const SEEDING_MISTAKES: Mistakes = [[/^(randomstate|randomseed|rng|generator)$/, 'use seed, state or prng']];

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
