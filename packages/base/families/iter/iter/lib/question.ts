// Any, every, none and some all ask one thing: have n values passed, or failed, the test?
import { checkFunction, typeError } from '@numlet/base-check';
import { checkCount } from './iterator.js';
import { isSource } from './reader.js';

export type Predicate<T, This> = (this: This, value: T, index: number) => unknown;

export interface Question {
  readonly routine: string;
  /** Whether passes are counted, or failures. */
  readonly counts: boolean;
  /** The answer once n have been counted. Until then it is the opposite. */
  readonly settled: boolean;
}

export function check(routine: string, source: unknown, n: number, predicate: unknown): void {
  if (!isSource(source)) throw typeError(routine, 'source', 'an iterator or an iterable', source);
  checkCount(routine, 'n', n, 1);
  checkFunction(routine, 'predicate', predicate);
}
