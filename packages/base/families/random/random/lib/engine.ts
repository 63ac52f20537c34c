import { checkBoolean, checkFunction, rangeError, typeError } from '@numlet/base-check';
import { readOptions } from '@numlet/base-input';
import { checkProgress, SEEDING, SEEDING_MISTAKES } from './internal/index.js';
import { checkState, type Seed, stateOf, WORDS } from './state.js';

export interface SeedOptions {
  /** By default, a new seed that the `seed` property shows. */
  seed?: Seed;
  /** The `state` property of a generator, to go on from. It wins over `seed`. */
  state?: Uint32Array;
  /** With false, `state` is used in place, and so can be shared. */
  copy?: boolean;
}

export interface PrngOptions extends SeedOptions {
  /** Another generator to draw from. It wins over `seed` and `state`. */
  prng?: () => number;
}

/** Where the random bits come from. */
export interface Engine {
  /** An integer in [0, 2^32). */
  word(): number;
  /** A number in [0, 1). */
  unit(): number;
}

/** The output for one word of the state. */
function scrambled(word: number): number {
  const product = Math.imul(word, 5);
  return Math.imul((product << 7) | (product >>> 25), 9);
}

/** xoshiro128** 1.1, by David Blackman and Sebastiano Vigna. */
export class Xoshiro implements Engine {
  constructor(public state: Uint32Array) {}

  word(): number {
    const { state } = this;
    const a = state[1];
    const b = state[2];
    const c = state[3] ^ a;
    const d = state[4] ^ b;
    state[1] = a ^ d;
    state[2] = b ^ c;
    state[3] = c ^ (b << 9);
    state[4] = (d << 11) | (d >>> 21);
    return scrambled(b) >>> 0;
  }

  /** 27 bits of one word, then 26 of the next, over 2^53. It takes both steps between one read and one write. */
  unit(): number {
    const { state } = this;
    const a = state[1];
    const b = state[2];
    const c = state[3] ^ a;
    const d = state[4] ^ b;
    const nextA = a ^ d;
    const nextB = b ^ c;
    const nextC = c ^ (b << 9) ^ nextA;
    const nextD = ((d << 11) | (d >>> 21)) ^ nextB;
    state[1] = nextA ^ nextD;
    state[2] = nextB ^ nextC;
    state[3] = nextC ^ (nextB << 9);
    state[4] = (nextD << 11) | (nextD >>> 21);
    return ((scrambled(b) >>> 5) * 67108864 + (scrambled(nextB) >>> 6)) / 9007199254740992;
  }
}

/** A user's generator: of numbers in [0, 1), or of the integers from its MIN to its MAX. */
export class Borrowed {
  constructor(
    readonly routine: string,
    readonly prng: (() => number) & { MIN?: number; MAX?: number },
  ) {}

  unit(): number {
    const value = this.prng();
    if (typeof value === 'number' && value >= 0 && value < 1) return value;
    throw rangeError(this.routine, 'the result of options.prng', 'at least 0 and below 1', value);
  }

  /** Takes the same number of bits from each draw, and rejects the draws that would favour some patterns. */
  word(): number {
    const { MIN = 0, MAX = 0 } = this.prng;
    const count = MAX - MIN + 1;
    let base = WORDS;
    while (base > count) base = Math.sqrt(base);
    let word = 0;
    for (let reach = 1, rejections = 0; reach < WORDS; ) {
      const value = this.prng();
      if (!Number.isInteger(value) || value < MIN || value > MAX) {
        throw rangeError(this.routine, 'the result of options.prng', `an integer from ${MIN} to ${MAX}`, value);
      }
      if (value - MIN < count - (count % base)) {
        word += reach * ((value - MIN) % base);
        reach *= base;
      } else checkProgress(++rejections);
    }
    return word;
  }
}

export function seeded(routine: string, options: SeedOptions | undefined): Xoshiro {
  options = readOptions(routine, options, SEEDING, SEEDING_MISTAKES);
  const { seed, state, copy = true } = options ?? {};
  checkBoolean(routine, 'options.copy', copy);
  if (state === undefined) return new Xoshiro(stateOf(routine, seed));
  checkState(routine, 'options.state', state);
  return new Xoshiro(copy ? new Uint32Array(state) : state);
}

/** `words` says that the distribution draws integers, so that a user's generator must yield them too. */
export function engineOf(routine: string, options: PrngOptions | undefined, words = false): Engine {
  if (options?.prng === undefined) return seeded(routine, options);
  checkFunction(routine, 'options.prng', options.prng);
  const engine = new Borrowed(routine, options.prng);
  const { MIN = NaN, MAX = NaN } = engine.prng;
  if (
    words &&
    !(Number.isSafeInteger(MIN) && Number.isSafeInteger(MAX) && Number.isSafeInteger(MAX - MIN) && MIN < MAX)
  ) {
    throw typeError(
      routine,
      'options.prng',
      'a generator of integers, with integer properties MIN < MAX',
      options.prng,
    );
  }
  return engine;
}

export interface RanduOptions extends SeedOptions {
  /** There is one algorithm. Asking for another throws, rather than give a stream that is not that one's. */
  name?: 'xoshiro128**';
}

export function named(routine: string, options: RanduOptions | undefined): Xoshiro {
  const name: unknown = options?.name;
  if (name !== undefined && name !== 'xoshiro128**') throw typeError(routine, 'options.name', "'xoshiro128**'", name);
  return seeded(routine, options);
}
