// The loops that turn keys into codes.
import { addon } from './addon.js';

export type NumberKeys = Float64Array | Int32Array;

const isFloat = (keys: NumberKeys): number => +(keys.BYTES_PER_ELEMENT === 8);

/** The least and the greatest key, leaving out NaN. With no other keys they are Infinity and -Infinity. */
export function rangeOf(keys: NumberKeys): ArrayLike<number> {
  const kernels = addon.pick(keys.length);
  if (kernels) {
    const range = new Float64Array(2);
    kernels.range(isFloat(keys), keys.length, keys, 1, 0, range, 1, 0);
    return range;
  }
  let least = Infinity;
  let greatest = -Infinity;
  for (let i = 0; i < keys.length; i++) {
    const key = keys[i];
    if (key < least) least = key;
    if (key > greatest) greatest = key;
  }
  return [least, greatest];
}

/** Gives each row the slot `key - least`, or for NaN the last, and counts each slot's rows. False if a key is not whole. */
export function fillSlots(keys: NumberKeys, least: number, codes: Int32Array, counts: Int32Array): boolean {
  const N = keys.length;
  const kernels = addon.pick(N);
  if (kernels) return kernels.slots(isFloat(keys), N, keys, 1, 0, least, codes, 1, 0, counts.length, counts, 1, 0);
  const last = counts.length - 1;
  for (let i = 0; i < N; i++) {
    const key = keys[i];
    const slot = key === key ? (key - least) | 0 : last;
    if (slot !== last && slot + least !== key) return false;
    codes[i] = slot;
    counts[slot]++;
  }
  return true;
}

/** The number of rows with each code. */
export function tally(codes: Int32Array, size: number): Int32Array {
  const counts = new Int32Array(size + 1);
  fillSlots(codes, 0, codes, counts);
  return counts.subarray(0, size);
}

/** Replaces each code by its entry in a table. */
export function recode(codes: Int32Array, table: Int32Array): void {
  const kernels = addon.pick(codes.length);
  if (kernels) kernels.recode(codes.length, codes, 1, 0, table.length, table, 1, 0);
  else for (let i = 0; i < codes.length; i++) codes[i] = table[codes[i]];
}

/** FNV-1a, and then a round of MurmurHash3's finish, so that the low bits depend on all the others. */
function hashOf(bytes: Uint8Array, begin: number, end: number): number {
  let hash = 0x811c9dc5 | 0;
  for (let i = begin; i < end; i++) hash = Math.imul(hash ^ bytes[i], 0x01000193);
  hash = Math.imul(hash ^ (hash >>> 16), 0x85ebca6b);
  return hash ^ (hash >>> 13);
}

/** A table of open addresses with `size` places. Each holds a code plus 1, or 0 if it is free. */
function tableOf(hashes: Int32Array, count: number, size: number): Int32Array {
  const table = new Int32Array(size);
  for (let code = 0; code < count; code++) {
    let place = hashes[code] & (size - 1);
    while (table[place] !== 0) place = (place + 1) & (size - 1);
    table[place] = code + 1;
  }
  return table;
}

function distinctInLoop(
  bytes: Uint8Array,
  offsets: Int32Array | undefined,
  codes: Int32Array,
  firsts: Int32Array,
): number {
  const startOf = (row: number): number => (offsets ? offsets[row] : 8 * row);
  const hashes = new Int32Array(codes.length);
  let table: Int32Array = new Int32Array(16);
  let count = 0;
  for (let i = 0; i < codes.length; i++) {
    const begin = startOf(i);
    const length = startOf(i + 1) - begin;
    const hash = hashOf(bytes, begin, begin + length);
    let place = hash & (table.length - 1);
    let code = table[place] - 1;
    for (; code >= 0; place = (place + 1) & (table.length - 1), code = table[place] - 1) {
      const other = startOf(firsts[code]);
      if (hashes[code] !== hash || startOf(firsts[code] + 1) - other !== length) continue;
      let k = 0;
      while (k < length && bytes[begin + k] === bytes[other + k]) k++;
      if (k === length) break;
    }
    if (code < 0) {
      code = count++;
      firsts[code] = i;
      hashes[code] = hash;
      table[place] = count;
      if (2 * count > table.length) table = tableOf(hashes, count, 2 * table.length);
    }
    codes[i] = code;
  }
  return count;
}

/**
 * Numbers the distinct runs of bytes in the order in which they first appear, and gives the first row of each. Row i
 * lies from `offsets[i]` to the next, which must be in order and within `bytes`. With no offsets each row has 8 bytes.
 */
export function distinctRows(bytes: Uint8Array, offsets: Int32Array | undefined, codes: Int32Array): Int32Array {
  const N = codes.length;
  const firsts = new Int32Array(N);
  // biome-ignore format: the operands, side by side
  const count = addon.pick(4 * N)?.distinct(
    N, bytes.length, bytes, 1, 0,
    +!!offsets, offsets ?? codes, 1, 0,
    codes, 1, 0,
    firsts, 1, 0,
  ) ?? -1;
  return firsts.subarray(0, count < 0 ? distinctInLoop(bytes, offsets, codes, firsts) : count);
}
