import { rangeError, typeError } from '@numlet/base-check';

export type Words = Uint32Array | Int32Array;

/** What is drawn: the algorithm's integers, or numbers in [0, 1). */
export type Form = 'integers' | 'units';

/** Where a generator finds its state, as assigning one may replace the array. */
export interface Holder<State extends Words> {
  state: State;
}

export interface Algorithm<State extends Words> {
  readonly name: string;
  readonly kind: 'Uint32Array' | 'Int32Array';
  /** The least and the greatest of its integers, and the greatest of its numbers in [0, 1). */
  readonly min: number;
  readonly max: number;
  readonly maxUnit: number;
  /** The lengths of the sections of a state, before that of the seed. */
  readonly sections: readonly number[];
  /** Whether only the first word of a seed counts. */
  readonly usesOneWord: boolean;
  /** The state for a seed's words. */
  start(seed: readonly number[]): State;
  /** Whether a state of the right layout is one that the algorithm can reach. */
  isReachable(state: State): boolean;
  /** Each algorithm writes these closures itself, so that V8 inlines its step. */
  integers(holder: Holder<State>): (given?: unknown) => number;
  units(holder: Holder<State>): (given?: unknown) => number;
}

const VERSION = 1;

/** A state is the version, the number of sections, and each section after its length. The last is the seed. */
export function layoutOf(
  sections: readonly number[],
  seedLength: number,
): { marks: [place: number, word: number][]; seedStart: number } {
  const marks: [number, number][] = [
    [0, VERSION],
    [1, sections.length + 1],
  ];
  let place = 2;
  for (const length of sections) {
    marks.push([place, length]);
    place += length + 1;
  }
  marks.push([place, seedLength]);
  return { marks, seedStart: place + 1 };
}

/** A state that has its marks and its seed, and is otherwise 0. */
export function blankState<State extends Words>(
  Kind: new (length: number) => State,
  sections: readonly number[],
  seed: readonly number[],
): State {
  const { marks, seedStart } = layoutOf(sections, seed.length);
  const state = new Kind(seedStart + seed.length);
  for (const [place, word] of marks) state[place] = word;
  state.set(seed, seedStart);
  return state;
}

/** A word that starts a stream by itself must be in range. The others of a list are taken modulo 2^32, as in stdlib. */
export function wordsOf<State extends Words>(
  routine: string,
  { max, usesOneWord }: Algorithm<State>,
  seed: unknown,
): number[] {
  if (seed === undefined) return [1 + Math.floor(Math.random() * max)];
  const list = seed as ArrayLike<number> | null;
  const isList = typeof list === 'object' && list !== null && Number.isInteger(list.length) && list.length > 0;
  const words: number[] = [];
  for (let i = 0; i < (isList ? list.length : 1); i++) {
    const word = isList ? list[i] : (seed as number);
    const name = isList ? `options.seed[${i}]` : 'options.seed';
    if (i === 0 && (usesOneWord || !isList || list.length === 1)) {
      if (!(Number.isInteger(word) && word > 0))
        throw typeError(
          routine,
          name,
          isList ? 'a positive integer' : 'a positive integer or a list of integers',
          word,
        );
      if (word > max) throw rangeError(routine, name, `at most ${max}`, word);
    } else if (!Number.isInteger(word)) throw typeError(routine, name, 'an integer', word);
    words.push(word);
  }
  return words;
}
