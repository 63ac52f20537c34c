// Any, every, none and some all ask one thing: have n values passed, or failed, the test?
import { checkFunction, typeError } from '@numlet/base-check';
import { BaseIterator, checkCount, finished, type Iter, type Source } from './iterator.js';
import { isSource, Reader } from './reader.js';

export type Predicate<T, This> = (this: This, value: T, index: number) => unknown;

export interface Question {
  readonly routine: string;
  /** Whether passes are counted, or failures. */
  readonly counts: boolean;
  /** The answer once n have been counted. Until then it is the opposite. */
  readonly settled: boolean;
}

/** The one predicate that needs no call. */
const TRUTH = Boolean;

function check(routine: string, source: unknown, n: number, predicate: unknown): void {
  if (!isSource(source)) throw typeError(routine, 'source', 'an iterator or an iterable', source);
  checkCount(routine, 'n', n, 1);
  checkFunction(routine, 'predicate', predicate);
}

function passes<T, This>(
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

class Running<T, This> extends BaseIterator<boolean> {
  readonly #question: Question;
  readonly #reader: Reader<T>;
  readonly #n: number;
  readonly #predicate: Predicate<T, This>;
  readonly #thisArg: This;
  #answer: boolean;
  #missing = 0;
  #index = 0;

  constructor(question: Question, source: Source<T>, n: number, predicate: Predicate<T, This>, thisArg: This) {
    super();
    this.#question = question;
    this.#reader = new Reader(question.routine, source);
    this.#n = this.#missing = n;
    this.#predicate = predicate;
    this.#thisArg = thisArg;
    this.#answer = !question.settled;
  }

  next(): IteratorResult<boolean, undefined> {
    const reader = this.#reader;
    let value: T;
    if (reader.cursor === undefined) {
      const result = reader.next();
      if (result === undefined) return finished();
      value = result.value;
    } else if (reader.cursor.hasMore()) value = reader.cursor.take();
    else return finished();
    if (this.#missing > 0) {
      const passed =
        this.#predicate === TRUTH ? !!value : passes(reader, this.#predicate, this.#thisArg, value, this.#index++);
      if (passed === this.#question.counts && --this.#missing === 0) this.#answer = !this.#answer;
    }
    return { value: this.#answer, done: false };
  }

  protected close(): void {
    this.#reader.close();
  }

  [Symbol.iterator](): Iter<boolean> {
    const source = this.#reader.rewound();
    return source === undefined ? this : new Running(this.#question, source, this.#n, this.#predicate, this.#thisArg);
  }
}

/** Yields the answer so far for each value. Once it is settled, the predicate is no longer called. */
export function running<T, This>(
  question: Question,
  source: Source<T>,
  n: number,
  predicate: Predicate<T, This>,
  thisArg: This | undefined,
): Iter<boolean> {
  check(question.routine, source, n, predicate);
  return new Running(question, source, n, predicate, thisArg as This);
}
