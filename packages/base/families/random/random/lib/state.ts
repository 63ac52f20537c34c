// The stored form of a generator, version 1: a Uint32Array of the version, the four words of xoshiro128**, and the seed.
import { rangeError, typedArrayName, typeError } from '@numlet/base-check';

/** An integer from 1 to 2^32 - 1, or a list of 32-bit words. */
export type Seed = number | ArrayLike<number>;

const VERSION = 1;
export const SEED_START = 5;
export const WORDS = 4294967296;

const GOLDEN = 0x9e3779b97f4a7c15n;

/** The output function of SplitMix64: one to one, so two different inputs never both give zero. */
function scramble(input: bigint): bigint {
  let z = BigInt.asUintN(64, input);
  z = BigInt.asUintN(64, (z ^ (z >> 30n)) * 0xbf58476d1ce4e5b9n);
  z = BigInt.asUintN(64, (z ^ (z >> 27n)) * 0x94d049bb133111ebn);
  return z ^ (z >> 31n);
}

function wordsOf(routine: string, seed: Seed): ArrayLike<number> {
  const list = typeof seed === 'object' && seed !== null && Number.isInteger(seed.length) && seed.length > 0;
  const words = list ? seed : [seed as number];
  for (let i = 0; i < words.length; i++) {
    const name = list ? `options.seed[${i}]` : 'options.seed';
    if (!Number.isInteger(words[i]) || words[i] < (list ? 0 : 1)) {
      throw typeError(
        routine,
        name,
        list ? 'a non-negative integer' : 'a positive integer or a list of words',
        words[i],
      );
    }
    if (words[i] >= WORDS) throw rangeError(routine, name, 'below 2^32', words[i]);
  }
  return words;
}

/** Pairs of words, low one first, fold into the 64-bit seed of SplitMix64, whose first two outputs are the state. */
export function stateOf(
  routine: string,
  seed: Seed = [0, 0].map(() => Math.floor(Math.random() * WORDS)),
): Uint32Array {
  const words = wordsOf(routine, seed);
  let key = 0n;
  for (let i = 0; i < words.length; i += 2) {
    key = (i > 0 ? scramble(key + GOLDEN) : 0n) ^ BigInt(words[i]) ^ (BigInt(words[i + 1] ?? 0) << 32n);
  }
  const outputs = [scramble(key + GOLDEN), scramble(key + 2n * GOLDEN)];
  const state = new Uint32Array(SEED_START + words.length);
  state.set([VERSION, ...outputs.flatMap((bits) => [Number(bits & 0xffffffffn), Number(bits >> 32n)])]);
  state.set(words, SEED_START);
  return state;
}

export function checkState(routine: string, name: string, value: unknown): asserts value is Uint32Array {
  if (typedArrayName(value) !== 'Uint32Array') throw typeError(routine, name, 'a Uint32Array', value);
  const state = value as Uint32Array;
  // The state of stdlib's Mersenne Twister starts with a 1 too, followed by the counts 3 and 624.
  const twister = state[1] === 3 && state[2] === 624;
  if (state.length <= SEED_START || state[0] !== VERSION || twister || !(state[1] | state[2] | state[3] | state[4])) {
    throw new RangeError(`${routine}: ${name} is not a state of numlet's generator, version ${VERSION}`);
  }
}
