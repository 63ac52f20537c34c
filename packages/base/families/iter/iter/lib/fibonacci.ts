import { rangeError } from '@numlet/base-check';
import { BaseIterator, finished, type Iter, type IterOptions, lengthOf } from './iterator.js';

/** F(78) is the last that a double holds exactly. */
const TERMS = 79;

class Fibonacci extends BaseIterator<number> {
  readonly #direction: number;
  readonly #length: number;
  #left = 0;
  #current = 0;
  #following = 1;

  constructor(direction: number, length: number) {
    super();
    this.#direction = direction;
    this.#length = this.#left = length;
  }

  next(): IteratorResult<number, undefined> {
    if (this.#left === 0) return finished();
    this.#left--;
    const value = this.#current;
    this.#current = this.#following;
    this.#following = value + this.#direction * this.#following;
    return { value, done: false };
  }

  protected close(): void {
    this.#left = 0;
  }

  [Symbol.iterator](): Iter<number> {
    return new Fibonacci(this.#direction, this.#length);
  }
}

/** F(0), F(1), F(2), ... or, in direction -1, F(0), F(-1), F(-2), ... */
export function fibonacci(routine: string, direction: 1 | -1, options: IterOptions | undefined): Iter<number> {
  const length = lengthOf(routine, options, TERMS);
  if (length > TERMS) throw rangeError(routine, 'options.iter', `at most ${TERMS}`, length);
  return new Fibonacci(direction, length);
}
