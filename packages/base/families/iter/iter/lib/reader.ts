import { typeError } from '@numlet/base-check';
import { CURSOR, Cursor } from './cursor.js';
import type { Source } from './iterator.js';

type Protocols = Partial<Iterator<unknown> & Iterable<unknown> & AsyncIterable<unknown>>;

export function isIterator<T>(source: Source<T>): source is Iterator<T> {
  return typeof (source as Protocols).next === 'function';
}

/** An async iterator has `next` too, but its promises are never `done`, so reading it would not end. */
export function isSource(value: unknown): value is Source<unknown> {
  const source = (value ?? {}) as Protocols;
  return (
    typeof source[Symbol.iterator] === 'function' ||
    (typeof source.next === 'function' && !source[Symbol.asyncIterator])
  );
}

/** A cursor that gives what iterating the source would, if there is one. */
function cursorOf<T>(source: Source<T>): Cursor<T> | undefined {
  if (isIterator(source))
    return Object.hasOwn(source, 'next') ? undefined : (source as { [CURSOR]?: Cursor<T> })[CURSOR];
  const iterate: unknown = source[Symbol.iterator];
  const builtIn = iterate === Array.prototype.values || iterate === Float64Array.prototype.values;
  return builtIn ? new Cursor(source as T[]) : undefined;
}

/** Reads a source, and closes it at most once: never after it has ended or thrown, as in for-of. */
export class Reader<T> {
  readonly #routine: string;
  readonly #source: Source<T>;
  /** An iterable is opened on the first read, because a for-of loop reads a rewound copy and never the original. */
  #iterator: Iterator<T> | undefined;
  #open = true;
  /** If there is one, consumers read it and never call `next`. They choose inline, so that no value is boxed. */
  readonly cursor: Cursor<T> | undefined;

  constructor(routine: string, source: Source<T>) {
    this.#routine = routine;
    this.#source = source;
    // An iterator is read from where it stands, even if it is iterable as well.
    if (isIterator(source)) this.#iterator = source;
    this.cursor = cursorOf(source);
  }

  /** The next result that has a value, or nothing at the end. */
  next(): IteratorYieldResult<T> | undefined {
    try {
      const iterator = this.#iterator ?? this.#start();
      if (iterator === undefined) return undefined;
      const result = iterator.next();
      const { done } = result;
      if (done === false) return result;
      // A `next` that returns bare values would never be done.
      if (typeof result !== 'object')
        throw typeError(this.#routine, "the result of a source's next()", 'an object', result);
      if (!done) return result;
    } catch (error) {
      this.#end();
      throw error;
    }
    this.#end();
    return undefined;
  }

  #start(): Iterator<T> | undefined {
    if (this.#open) this.#iterator = (this.#source as Iterable<T>)[Symbol.iterator]();
    return this.#iterator;
  }

  #end(): void {
    this.#open = false;
    this.#iterator = undefined;
  }

  close(): void {
    const iterator = this.#iterator;
    this.#end();
    if (this.cursor !== undefined) this.cursor.index = -1;
    iterator?.return?.();
  }

  /** Closes while an error is on its way. */
  abandon(): void {
    try {
      this.close();
    } catch {
      // As in for-of, the first error wins.
    }
  }

  /** A source of the same values from the beginning, or nothing if they can be read only once. */
  rewound(): Source<T> | undefined {
    const source = this.#source;
    if (!isIterator(source)) return source;
    const fresh = (source as Partial<Iterable<T>>)[Symbol.iterator]?.();
    return fresh === source ? undefined : fresh;
  }
}
