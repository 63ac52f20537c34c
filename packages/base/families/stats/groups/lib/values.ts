// Codes for keys of any kind in a plain array.
import { describe, rangeError, typeError } from '@numlet/base-check';
import { scalarOf } from '@numlet/base-input';
import { MAX_PLAIN } from '@numlet/base-ndarray';
import { type NumberKeys, recode, tally } from './codes.js';
import { codeNumbers } from './numbers.js';
import type { Coding, Key } from './types.js';

const MISSING = 'missing';

function kindOf(value: unknown): string {
  if (value !== value || (value ?? null) === null) return MISSING;
  return typeof (value as Date).getTime === 'function' ? 'Date' : typeof value;
}

export function checkSize(routine: string, size: number): number {
  if (size > MAX_PLAIN) throw rangeError(routine, 'the number of groups', `at most ${MAX_PLAIN}`, size);
  return size;
}

/** `keyOf` makes a key from the number that stands for it. */
export function codeAsNumbers(routine: string, values: NumberKeys, keyOf?: (value: number) => Key): Coding {
  const { codes, counts, keys: numbers } = codeNumbers(values);
  const keys = new Array<Key | null>(checkSize(routine, numbers.length));
  for (let code = 0; code < keys.length; code++) {
    const key = numbers[code];
    keys[code] = key !== key ? null : keyOf ? keyOf(key) : key;
  }
  return { codes, counts, keys };
}

const CACHE_BITS = 14;
const CACHE_SIZE = 2 ** CACHE_BITS;

/** A hash of a text's length and of the characters at its ends, which tell most keys apart. */
function placeOf(text: string): number {
  const last = text.length - 1;
  let hash = text.charCodeAt(0) + (last << 7);
  if (last > 0) hash = hash * 131 + text.charCodeAt(last);
  if (last > 1) hash = Math.imul(hash, 131) + text.charCodeAt(last - 1);
  if (last > 2) hash = Math.imul(hash, 131) + text.charCodeAt(last - 2);
  return Math.imul(hash, 0x9e3779b1) >>> (32 - CACHE_BITS);
}

/**
 * A Map takes twice as long to find a text as a cache with one place for each. This codes rows for as long as the cache
 * mostly has them, and returns their number.
 */
function codeByCache(values: ArrayLike<unknown>, codes: Int32Array, lookUp: (row: number) => number): number {
  if (codes.length < CACHE_SIZE) return 0;
  const texts = new Array<string>(CACHE_SIZE).fill('');
  const cached = new Int32Array(CACHE_SIZE);
  for (let i = 0, misses = 0; i < codes.length; i++) {
    const value = values[i];
    const place = typeof value === 'string' && value.length > 0 ? placeOf(value) : -1;
    if (place >= 0 && texts[place] === value) {
      codes[i] = cached[place];
      continue;
    }
    if (++misses > (CACHE_SIZE + i) / 3) return i;
    codes[i] = lookUp(i);
    if (place < 0) continue;
    texts[place] = value as string;
    cached[place] = codes[i];
  }
  return codes.length;
}

/** For strings and BigInts. `check` sees each distinct value once, and gives it as a key. */
function codeByMap(values: ArrayLike<unknown>, check: (row: number) => unknown): Coding {
  const codes = new Int32Array(values.length);
  const seen = new Map<unknown, number>();
  const distinct: unknown[] = [];
  const lookUp = (row: number): number => {
    let code = seen.get(values[row]);
    if (code === undefined) seen.set(values[row], (code = distinct.push(check(row)) - 1));
    return code;
  };
  for (let i = codeByCache(values, codes, lookUp); i < codes.length; i++) codes[i] = lookUp(i);
  const present = [...new Set(distinct)].filter((key) => key !== null) as (string | bigint)[];
  // With no function, the engine compares strings by their code units, and far sooner.
  const keys: (Key | null)[] =
    typeof present[0] === 'string' ? present.sort() : present.sort((a, b) => (a < b ? -1 : 1));
  if (distinct.includes(null)) keys.push(null);
  for (let code = 0; code < keys.length; code++) seen.set(keys[code], code);
  recode(
    codes,
    new Int32Array(distinct.length).map((_, k) => seen.get(distinct[k]) as number),
  );
  return { codes, counts: tally(codes, keys.length), keys };
}

const KEYS_OF: Readonly<Record<string, ((value: number) => Key) | undefined>> = {
  boolean: Boolean,
  Date: (time) => new Date(time),
};

/** All keys must be of one kind, apart from the missing ones: 1 beside '1' is a slip. */
export function codeValues(routine: string, name: string, values: ArrayLike<unknown>): Coding {
  let first = 0;
  while (first < values.length && kindOf(scalarOf(values[first])) === MISSING) first++;
  const kind = kindOf(scalarOf(values[first]));
  if (/^(object|function|symbol)$/.test(kind))
    throw typeError(routine, `${name}[${first}]`, 'a number, a string, a boolean, a BigInt or a Date', values[first]);
  const check = (row: number): unknown => {
    const value = scalarOf(values[row]);
    const own = kindOf(value);
    if (own === kind || own === MISSING) return own === MISSING ? null : value;
    throw typeError(routine, `${name}[${row}]`, `a key of the same kind as ${describe(values[first])}`, value);
  };
  if (kind === 'string' || kind === 'bigint') return codeByMap(values, check);
  const numbers = new Float64Array(values.length);
  const isNumbers = kind === 'number';
  for (let i = 0; i < numbers.length; i++) {
    const value = values[i];
    numbers[i] = isNumbers && typeof value === 'number' ? value : Number(check(i) ?? NaN);
  }
  return codeAsNumbers(routine, numbers, KEYS_OF[kind]);
}
