// Codes for keys that are numbers.
import { markAsResult } from '@numlet/base-pages';
import { distinctRows, fillSlots, type NumberKeys, rangeOf, recode, tally } from './codes.js';

/** Each row's code, and for each code its key and its number of rows. A missing key is NaN, and comes last. */
export interface NumberCoding {
  readonly codes: Int32Array;
  readonly counts: Int32Array;
  readonly keys: Float64Array;
}

/** Renumbers the codes so that each has a row. It gives the old code and the count of each new one. */
export function dropEmpty(codes: Int32Array, counts: Int32Array): [kept: Int32Array, counts: Int32Array] {
  const table = new Int32Array(counts.length);
  const kept = new Int32Array(counts.length);
  let size = 0;
  for (let code = 0; code < counts.length; code++) {
    if (counts[code] === 0) continue;
    table[code] = size;
    counts[size] = counts[code];
    kept[size++] = code;
  }
  if (size > 0 && kept[size - 1] >= size) recode(codes, table);
  return [kept.subarray(0, size), counts.subarray(0, size)];
}

function codeBySlots(values: NumberKeys, codes: Int32Array): NumberCoding | undefined {
  const { 0: least, 1: greatest } = rangeOf(values);
  const last = greatest - least + 1;
  const isClose = last > 0 && last <= Math.min(2 * values.length + 64, 2 ** 30);
  if (!(isClose && Number.isSafeInteger(least) && Number.isSafeInteger(greatest))) return;
  const slots = new Int32Array(last + 1);
  if (!fillSlots(values, least, codes, slots)) return;
  const [kept, counts] = dropEmpty(codes, slots);
  const keys = new Float64Array(kept.length);
  for (let code = 0; code < keys.length; code++) keys[code] = kept[code] < last ? least + kept[code] : NaN;
  return { codes, counts, keys };
}

const bytesOf = (values: Float64Array): Uint8Array => new Uint8Array(values.buffer);

function codeByHashing(values: NumberKeys, codes: Int32Array): NumberCoding {
  // Equal keys must have equal bytes: adding 0 turns -0 into 0, and every NaN becomes the same one.
  const plain = new Float64Array(values.length);
  for (let i = 0; i < plain.length; i++) plain[i] = values[i] === values[i] ? values[i] + 0 : NaN;
  const firsts = distinctRows(bytesOf(plain), undefined, codes);
  const size = firsts.length;
  // The distinct keys, sorted and then as they appeared. Numbering that list gives the second half their ranks.
  const twice = new Float64Array(2 * size);
  for (let code = 0; code < size; code++) twice[code] = plain[firsts[code]];
  const keys = twice.copyWithin(size, 0, size).subarray(0, size).sort();
  // An engine may change the bits of a NaN that it moves.
  for (let k = 0; k < twice.length; k++) if (twice[k] !== twice[k]) twice[k] = NaN;
  const ranks = new Int32Array(2 * size);
  distinctRows(bytesOf(twice), undefined, ranks);
  recode(codes, ranks.subarray(size));
  return { codes, counts: tally(codes, size), keys };
}

export function codeNumbers(values: NumberKeys): NumberCoding {
  const codes = new Int32Array(values.length);
  markAsResult(codes);
  return codeBySlots(values, codes) ?? codeByHashing(values, codes);
}
