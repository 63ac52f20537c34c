import { checkBoolean, rangeError, typeError } from '@numlet/base-check';
import { type Mistakes, readOptions, scalarOf } from '@numlet/base-input';
import type { PrngOptions } from '@numlet/base-random';
import { SEEDING, SEEDING_MISTAKES } from '@numlet/base-random/internal';
import { populationOf } from '@numlet/base-sampling';
import { type Collection, isCollection } from '@numlet/base-strided';

export interface SampleOptions extends PrngOptions {
  /** How many to draw. By default, as many as there are. */
  size?: number;
  /** Whether an element can be drawn again. By default it can. */
  replace?: boolean;
  /** The probability of each element. They sum to 1. */
  probs?: Collection<number>;
}

export interface PoolOptions extends SampleOptions {
  /** Whether what is drawn without replacement leaves the pool for good. */
  mutate?: boolean;
}

export interface Settings {
  size: number | undefined;
  replace: boolean;
  probs: readonly number[] | undefined;
  mutate: boolean;
}

export const DEFAULTS: Settings = { size: undefined, replace: true, probs: undefined, mutate: false };

export const CALL_OPTIONS = ['size', 'replace', 'probs', ...SEEDING];

export const POOL_OPTIONS = [...CALL_OPTIONS, 'mutate'];

const MISTAKES: Mistakes = [
  ...SEEDING_MISTAKES,
  [/^(p|prob|probabilities|weights?)$/, 'use probs'],
  [/^(n|k|count|length|frac)$/, 'use size'],
  [/^(replacement|withreplacement|unique)$/, 'use replace'],
  [/^mutate$/, 'give it to a factory, with a pool'],
];

/** Probabilities that were rounded to float32 pass as they are. */
const TOLERANCE = 1e-6;

function probabilitiesOf(given: unknown): number[] {
  if (!isCollection(given)) throw typeError('sample', 'options.probs', 'an array of probabilities', given);
  const list = populationOf('sample', 'options.probs', given);
  const probs = new Array<number>(list.length);
  let sum = 0;
  for (let i = 0; i < probs.length; i++) {
    const p = scalarOf(list[i]);
    if (typeof p !== 'number' || !(p >= 0)) throw typeError('sample', `options.probs[${i}]`, 'a probability', p);
    sum += probs[i] = p;
  }
  if (Math.abs(sum - 1) <= TOLERANCE) return probs;
  // Those that were divided by a sum in float32 are off by up to a rounding for each of its terms.
  const allowed = probs.every((p) => Math.fround(p) === p) ? Math.min(probs.length * 2 ** -24, 0.05) : 0;
  if (!(Math.abs(sum - 1) <= allowed)) throw typeError('sample', 'the sum of options.probs', '1', sum);
  return probs.map((p) => p / sum);
}

/** Checks options, and lays them over `defaults`. `known` are those allowed here. */
export function settingsOf(options: SampleOptions | undefined, defaults: Settings, known: readonly string[]): Settings {
  if (options === undefined) return defaults;
  options = readOptions('sample', options, known, MISTAKES);
  const { size = defaults.size, replace = defaults.replace, probs } = options;
  if (size !== undefined && !(Number.isInteger(size) && size >= 0)) {
    throw typeError('sample', 'options.size', 'a non-negative integer', size);
  }
  checkBoolean('sample', 'options.replace', replace);
  const { mutate = defaults.mutate } = options as PoolOptions;
  checkBoolean('sample', 'options.mutate', mutate);
  return { size, replace, mutate, probs: probs === undefined ? defaults.probs : probabilitiesOf(probs) };
}

/** Beyond this V8 keeps a plain array in a hash table, and runs out of heap instead of throwing. */
const MAX_PLAIN = 33554432;

/** The size of a sample from n elements, if one can be drawn. */
export function sizeOf(n: number, { size = n, replace, probs }: Settings): number {
  if (probs && probs.length !== n) throw rangeError('sample', 'the length of options.probs', `${n}`, probs.length);
  if (size > MAX_PLAIN) throw rangeError('sample', 'options.size', 'at most 2^25', size);
  if (replace && n > 0) return size;
  const available = probs ? probs.reduce((count, p) => count + +(p > 0), 0) : n;
  if (size > available) {
    throw rangeError('sample', 'options.size', `at most ${available}, the number of elements that can be drawn`, size);
  }
  return size;
}
