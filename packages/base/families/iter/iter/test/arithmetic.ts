import array2iterator from '@numlet/array-to-iterator';
import { fc, property, SPECIALS, same, test, throws } from '@numlet/testing';
import { checkProtocol, fail, generate, lookAlike, NOT_SOURCES, sourcesOf, spy, take } from './sources.ts';

export function testArithmetic(name: string, f, op: (x: number, y: number) => number): void {
  test(`${name}: folds from the left, as far as the shortest source`, (t) => {
    const operands = fc.array(fc.oneof(fc.double(), fc.array(fc.double(), { maxLength: 6 })), {
      minLength: 2,
      maxLength: 5,
    });
    property(
      t,
      fc.property(operands, fc.nat(4), (list, kind) => {
        const length = Math.min(8, ...list.map((x) => x.length ?? Infinity));
        const actual = take(f(...list.map((x, i) => (typeof x === 'number' ? x : sourcesOf(x)[(kind + i) % 5]))), 8);
        return (
          actual.length === length &&
          actual.every((value, i) => Object.is(value, list.map((x) => x[i] ?? x).reduce(op)))
        );
      }),
    );
    for (const y of SPECIALS)
      same(
        t,
        [...f(Float64Array.from(SPECIALS), y)],
        SPECIALS.map((x) => op(x, y)),
      );
  });

  test(`${name}: a value that is not a number gives NaN, and the sources stay in step`, (t) => {
    same(t, [...f(['1', null, 1n, 6, 8], new Set([1, 2, 3, true, 4]))], [NaN, NaN, NaN, NaN, op(8, 4)]);
  });

  test(`${name}: follows the protocol`, (t) => {
    checkProtocol(t, () => f(array2iterator([1, 2, 3]), lookAlike([4, 5, 6]), [7, 8, 9], 2));
    const endless = f(1, 2);
    endless.return();
    t.ok(endless.next().done);
  });

  test(`${name}: with a generator among the sources, a loop goes on from where next() stopped`, (t) => {
    const iterator = f([1, 2, 3], generate([4, 5, 6]));
    same(t, [iterator.next().value, ...iterator], [op(1, 4), op(2, 5), op(3, 6)]);
  });

  test(`${name}: when one source ends, those after it are not read, and the others are closed`, (t) => {
    const sources = [spy([1, 2, 3]), spy([1]), spy([1, 2, 3])];
    take(f(...sources), 9);
    t.deepEqual(
      sources.map((source) => [source.pulled, source.closed]),
      [
        [2, 1],
        [2, 0],
        [1, 1],
      ],
    );
    const other = spy([1]);
    take(f([], other), 9);
    t.deepEqual([other.pulled, other.closed], [0, 1]);
  });

  test(`${name}: break and return close each source once`, (t) => {
    const [x, y] = [spy([1, 2, 3]), spy([4, 5, 6])];
    const iterator = f(x, y, x);
    for (const value of iterator) {
      t.equal(value, op(op(1, 4), 2));
      break;
    }
    iterator.return();
    t.deepEqual([x.pulled, x.closed, y.pulled, y.closed], [2, 1, 1, 1]);
  });

  test(`${name}: an error from one source still closes the others`, (t) => {
    const sources = [spy([1]), { ...spy([]), next: fail }, spy([1])];
    const iterator = f(...sources);
    throws(t, () => iterator.next(), SyntaxError);
    t.deepEqual([iterator.next().done, ...sources.map((source) => source.closed)], [true, 1, 0, 1]);
    const last = spy([1]);
    throws(t, () => f({ ...spy([]), return: fail }, last).return(), SyntaxError);
    t.equal(last.closed, 1);
  });

  test(`${name}: bad operands throw, by position`, (t) => {
    for (const bad of [...NOT_SOURCES, '5', 5n])
      throws(t, () => f([1], 2, bad), TypeError, new RegExp(`^${name}: operand 3 must`));
    throws(t, () => f([1]), TypeError, /operand 2 must/);
    throws(t, () => f(), TypeError, /operand 1 must/);
  });
}
