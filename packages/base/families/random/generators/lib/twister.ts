// Matsumoto and Nishimura, "Mersenne Twister", 1998, with their seeding of 2002.
import { refuseSeeding } from '@numlet/base-random/internal';
import { type Algorithm, blankState } from './algorithm.js';

const SIZE = 624;
const SHIFT = 397;
const SECTIONS = [SIZE, 1];

/** The places in a state of the first word, of the end of the words, and of the index of the next one. */
const FIRST = 3;
const END = 627;
const INDEX = 628;

const folded = (word: number): number => word ^ (word >>> 30);

function seedByNumber(words: Uint32Array, seed: number): void {
  words[0] = seed;
  for (let i = 1; i < SIZE; i++) words[i] = Math.imul(folded(words[i - 1]), 1812433253) + i;
}

function seedByList(words: Uint32Array, seed: readonly number[]): void {
  seedByNumber(words, 19650218);
  let i = 1;
  const mix = (factor: number, offset: number): void => {
    words[i] = (words[i] ^ Math.imul(folded(words[i - 1]), factor)) + offset;
    if (++i < SIZE) return;
    words[0] = words[SIZE - 1];
    i = 1;
  };
  for (let k = 0; k < Math.max(SIZE, seed.length); k++) {
    const j = k % seed.length;
    mix(1664525, (seed[j] >>> 0) + j);
  }
  for (let k = 1; k < SIZE; k++) mix(1566083941, -i);
  words[0] = 0x80000000;
}

function twisted(word: number, following: number, far: number): number {
  const joined = (word & 0x80000000) | (following & 0x7fffffff);
  return far ^ (joined >>> 1) ^ (-(joined & 1) & 0x9908b0df);
}

function twist(state: Uint32Array): void {
  let i = FIRST;
  for (; i < END - SHIFT; i++) state[i] = twisted(state[i], state[i + 1], state[i + SHIFT]);
  for (; i < END - 1; i++) state[i] = twisted(state[i], state[i + 1], state[i + SHIFT - SIZE]);
  state[i] = twisted(state[i], state[FIRST], state[FIRST + SHIFT - 1]);
}

function next(state: Uint32Array): number {
  let index = state[INDEX];
  if (index >= SIZE) {
    twist(state);
    index = 0;
  }
  state[INDEX] = index + 1;
  let word = state[FIRST + index];
  word ^= word >>> 11;
  word ^= (word << 7) & 0x9d2c5680;
  word ^= (word << 15) & 0xefc60000;
  return (word ^ (word >>> 18)) >>> 0;
}

export const MT19937: Algorithm<Uint32Array> = {
  name: 'mt19937',
  kind: 'Uint32Array',
  min: 0,
  max: 4294967295,
  maxUnit: 0.9999999999999999,
  sections: SECTIONS,
  usesOneWord: false,
  start(seed) {
    const state = blankState(Uint32Array, SECTIONS, seed);
    const words = state.subarray(FIRST, END);
    if (seed.length > 1) seedByList(words, seed);
    else seedByNumber(words, seed[0]);
    state[INDEX] = SIZE;
    return state;
  },
  isReachable: (state) => state.subarray(FIRST, END).some((word) => word !== 0),
  integers:
    (holder) =>
    (given = undefined) => {
      if (given !== undefined) refuseSeeding('mt19937', given);
      return next(holder.state);
    },
  units:
    (holder) =>
    (given = undefined) => {
      if (given !== undefined) refuseSeeding('mt19937', given);
      const { state } = holder;
      return ((next(state) >>> 5) * 67108864 + (next(state) >>> 6)) / 9007199254740992;
    },
};
