import { typeError } from '@numlet/base-check';
import { readOptions } from '@numlet/base-input';

/** An iterator, or anything iterable. */
export type Source<T> = Iterable<T> | Iterator<T>;

declare global {
  // TypeScript has this from 5.6, with the iterator helpers. Declaring it again serves earlier versions.
  interface IteratorObject<T, TReturn, TNext> extends Iterator<T, TReturn, TNext> {}
}

/** What numlet's iterators are. They have the runtime's iterator helpers, if it has any. */
export interface Iter<T> extends IteratorObject<T, undefined, unknown> {
  /** Ends the iterator, and closes its sources. */
  return<R = undefined>(value?: R): IteratorReturnResult<R>;
  /** A new iterator that starts from the beginning; or this one, if a source can be read only once. */
  [Symbol.iterator](): Iter<T>;
}

export interface IterOptions {
  /** How many values to yield. */
  iter?: number;
}

/** The result after the last value. Like stdlib's, it has no `value`. */
export function finished(): IteratorReturnResult<undefined> {
  return { done: true } as IteratorReturnResult<undefined>;
}

/** Each kind of iterator writes its own `next`: one shared by all would be megamorphic. */
export abstract class BaseIterator<T> {
  abstract next(): IteratorResult<T, undefined>;
  abstract [Symbol.iterator](): Iter<T>;

  /** Makes every later `next` report the end. It may be called again. */
  protected abstract close(): void;

  return<R = undefined>(...given: [value?: R]): IteratorReturnResult<R> {
    this.close();
    return (given.length > 0 ? { value: given[0], done: true } : finished()) as IteratorReturnResult<R>;
  }
}

// This is Iterator.prototype, which holds the helpers. Older runtimes have the object but not the name.
Object.setPrototypeOf(BaseIterator.prototype, Object.getPrototypeOf(Object.getPrototypeOf([].keys())));

export function checkCount(routine: string, name: string, value: unknown, least: 0 | 1): asserts value is number {
  if (!Number.isInteger(value) || (value as number) < least) {
    throw typeError(routine, name, least ? 'a positive integer' : 'a non-negative integer', value);
  }
}

/** Checks that `options` is an object or nothing, and gives its `iter`. Counting down from 1e308 never ends. */
export function lengthOf(routine: string, options: IterOptions | undefined, fallback = 1e308): number {
  const { iter = fallback } = readOptions(routine, options, ['iter']) ?? {};
  checkCount(routine, 'options.iter', iter, 0);
  return iter;
}
