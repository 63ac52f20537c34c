import { same, type Test } from '@numlet/testing';

/** An iterator that records its use. It is not iterable. */
export function spy<T>(values: readonly T[]) {
  return {
    pulled: 0,
    closed: 0,
    next(): IteratorResult<T> {
      const i = this.pulled++;
      return i < values.length ? { value: values[i], done: false } : { value: undefined, done: true };
    },
    return(): IteratorResult<T> {
      this.closed++;
      return { value: undefined, done: true };
    },
  };
}

/** As stdlib's are: the last result has no value, and iterating starts a new iterator. */
export function lookAlike<T>(values: readonly T[]) {
  let i = 0;
  return {
    next: () => (i < values.length ? { value: values[i++], done: false } : { done: true }),
    return: () => ({ done: true }),
    [Symbol.iterator]: () => lookAlike(values),
  };
}

export function* generate<T>(values: Iterable<T>) {
  yield* values;
}

/** The same values as each kind of source. */
export function sourcesOf<T>(values: readonly T[]) {
  const bare = spy(values);
  return [
    values,
    generate(values),
    lookAlike(values),
    { next: () => bare.next() },
    { [Symbol.iterator]: () => spy(values) },
  ];
}

export const NOT_SOURCES = [undefined, null, true, {}, { length: 1 }, { next: 1 }, () => 1, (async function* () {})()];

export function fail(): never {
  throw new SyntaxError('from the user');
}

export function take<T>(iterator: Iterator<T>, count: number): T[] {
  const values = [];
  while (values.length < count) {
    const result = iterator.next();
    if (result.done) break;
    values.push(result.value);
  }
  return values;
}

/** What every iterator with repeatable sources does. `make` gives one of at least two values, which ends. */
export function checkProtocol(t: Test, make): void {
  const expected = take(make(), Infinity);
  const iterator = make();
  t.deepEqual(iterator.next(), { value: expected[0], done: false });
  same(t, [...iterator], expected, 'a spread starts from the beginning');
  same(t, Array.from(iterator), expected, 'each time');
  same(t, take(iterator, Infinity), expected.slice(1), 'and leaves the iterator where it was');
  t.deepEqual([iterator.next(), iterator.next()], [{ done: true }, { done: true }], 'it stays ended');

  const stopped = make();
  t.notEqual(stopped.next(), stopped.next(), 'results are not reused');
  for (const early of [stopped, make()]) {
    t.deepEqual(
      [early.return(7), early.next(), early.return()],
      [{ value: 7, done: true }, { done: true }, { done: true }],
    );
  }
  const helpers = Object.getPrototypeOf(Object.getPrototypeOf(new Set().values()));
  t.ok(Object.prototype.isPrototypeOf.call(helpers, iterator), "it inherits the runtime's helpers");
}
