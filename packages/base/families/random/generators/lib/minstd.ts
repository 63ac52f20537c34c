// Park and Miller's "minimal standard" of 1988, alone and behind Bays and Durham's shuffle of 1976.
import { refuseSeeding } from '@numlet/base-random/internal';
import { type Algorithm, blankState } from './algorithm.js';

/** The modulus, 2^31 - 1, and the greatest result. */
const PRIME = 2147483647;
const MAX = 2147483646;

const TABLE_SIZE = 32;
const WARM_UP = 8;

/** The place in a state of minstd's word, or of the shuffle's table. Then those of its last result and of its word. */
const FIRST = 3;
const LAST_RESULT = 36;
const WORD = 37;

/** Multiplies a word by 16807. As 2^31 is 1 modulo the prime, the product's high part is added to its low part. */
function step(state: Int32Array, place: number): number {
  const word = state[place];
  const sum = (((word * 16807) / 2147483648) | 0) + (Math.imul(word, 16807) & PRIME);
  const result = (sum & PRIME) + (sum >>> 31);
  state[place] = result;
  return result;
}

/** The top five bits of the last result choose the next from the table. */
function shuffled(state: Int32Array): number {
  const place = FIRST + (state[LAST_RESULT] >> 26);
  const result = state[place];
  state[LAST_RESULT] = result;
  state[place] = step(state, WORD);
  return result;
}

const isResult = (word: number): boolean => word >= 1 && word <= MAX;

const SHARED = { kind: 'Int32Array', min: 1, max: MAX, maxUnit: (MAX - 1) / MAX, usesOneWord: true } as const;

export const MINSTD: Algorithm<Int32Array> = {
  ...SHARED,
  name: 'minstd',
  sections: [1],
  start(seed) {
    const state = blankState(Int32Array, this.sections, seed);
    state[FIRST] = seed[0];
    return state;
  },
  isReachable: (state) => isResult(state[FIRST]),
  integers:
    (holder) =>
    (given = undefined) => {
      if (given !== undefined) refuseSeeding('minstd', given);
      return step(holder.state, FIRST);
    },
  units:
    (holder) =>
    (given = undefined) => {
      if (given !== undefined) refuseSeeding('minstd', given);
      return (step(holder.state, FIRST) - 1) / MAX;
    },
};

export const MINSTD_SHUFFLE: Algorithm<Int32Array> = {
  ...SHARED,
  name: 'minstd-shuffle',
  sections: [TABLE_SIZE, 2],
  start(seed) {
    const state = blankState(Int32Array, this.sections, seed);
    state[WORD] = seed[0];
    for (let i = 0; i < WARM_UP; i++) step(state, WORD);
    for (let i = TABLE_SIZE - 1; i >= 0; i--) state[FIRST + i] = step(state, WORD);
    state[LAST_RESULT] = state[FIRST];
    return state;
  },
  isReachable: (state) => state.subarray(FIRST, WORD + 1).every(isResult),
  integers:
    (holder) =>
    (given = undefined) => {
      if (given !== undefined) refuseSeeding('minstdShuffle', given);
      return shuffled(holder.state);
    },
  units:
    (holder) =>
    (given = undefined) => {
      if (given !== undefined) refuseSeeding('minstdShuffle', given);
      return (shuffled(holder.state) - 1) / MAX;
    },
};
