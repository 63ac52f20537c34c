import { scalarOf } from '@numlet/base-input';
import { passes } from './decide.js';
import { BaseIterator, finished, type Iter, type Source } from './iterator.js';
import { check, type Predicate, type Question } from './question.js';
import { Reader } from './reader.js';

/** The one predicate that needs no call. */
const TRUTH = Boolean;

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
  n = scalarOf(n);
  check(question.routine, source, n, predicate);
  return new Running(question, source, n, predicate, thisArg as This);
}
