import { scalarOf } from '@numlet/base-input';
import type { Source } from './iterator.js';
import { check, type Predicate, type Question } from './question.js';
import { Reader } from './reader.js';

export function passes<T, This>(
  reader: Reader<T>,
  predicate: Predicate<T, This>,
  thisArg: This,
  value: T,
  index: number,
): boolean {
  try {
    // V8 inlines a plain call, but not one through `call`.
    return !!(thisArg === undefined
      ? (predicate as Predicate<T, void>)(value, index)
      : predicate.call(thisArg, value, index));
  } catch (error) {
    reader.abandon();
    throw error;
  }
}

/** Reads only as far as the answer needs. */
export function decide<T, This>(
  question: Question,
  source: Source<T>,
  n: number,
  predicate: Predicate<T, This>,
  thisArg: This | undefined,
): boolean {
  const { routine, counts, settled } = question;
  n = scalarOf(n);
  check(routine, source, n, predicate);
  const reader = new Reader(routine, source);
  const { cursor } = reader;
  for (let index = 0, missing = n; missing > 0; index++) {
    let value: T;
    if (cursor === undefined) {
      const result = reader.next();
      if (result === undefined) return !settled;
      value = result.value;
    } else if (cursor.hasMore()) value = cursor.take();
    else return !settled;
    if (passes(reader, predicate, thisArg as This, value, index) === counts) missing--;
  }
  reader.close();
  return settled;
}
