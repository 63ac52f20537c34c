import array2iterator from '@numlet/array-to-iterator';
import { fc, property, same, test, throws } from '@numlet/testing';
import { checkProtocol, fail, generate, NOT_SOURCES, sourcesOf, spy, take } from './sources.ts';

/** The answer for a list of the predicate's results. */
type Rule = (passes: boolean[], n: number) => boolean;

const cases = [
  fc.array(fc.constantFrom(0, 1, '', 'a', null, NaN, -1), { maxLength: 8 }),
  fc.integer({ min: 1, max: 4 }),
] as const;
const identity = (value) => value;
const prefixes = (values, rule: Rule, n: number) => values.map((_, i) => rule(values.slice(0, i + 1).map(Boolean), n));

/** How many values it takes to change the answer, or -1 if it never changes. */
const turningPoint = (values, rule: Rule, n: number) => prefixes(values, rule, n).indexOf(!rule([], n)) + 1 || -1;

/** `run` reads whatever the routine returns to the end. */
function testShared(name: string, call, rule: Rule, run): void {
  const neutral = rule([true], 1) === rule([], 1);

  test(`${name}: the predicate gets the value, the index and thisArg, until the answer is settled`, (t) => {
    for (const thisArg of [undefined, null, { a: 1 }]) {
      const calls = [];
      const predicate = function (...args) {
        calls.push([this, ...args]);
        return args[0] === 'a' ? neutral : !neutral;
      };
      run(call(['a', 'b', 'c'], 1, predicate, thisArg));
      t.deepEqual(calls, [
        [thisArg, 'a', 0],
        [thisArg, 'b', 1],
      ]);
    }
  });

  test(`${name}: a predicate that throws closes the source, and its error wins`, (t) => {
    const source = spy([1, 2]);
    throws(t, () => run(call(source, 1, fail)), SyntaxError);
    t.deepEqual([source.pulled, source.closed], [1, 1]);
    throws(t, () => run(call({ ...spy([1]), return: () => BigInt(0.5) }, 1, fail)), SyntaxError);
  });

  test(`${name}: a source that throws is not closed`, (t) => {
    const source = { ...spy([]), next: fail };
    throws(t, () => run(call(source, 1, identity)), SyntaxError);
    t.equal(source.closed, 0);
  });

  test(`${name}: bad arguments throw before anything is read`, (t) => {
    for (const bad of [...NOT_SOURCES, 1])
      throws(t, () => call(bad, 1, identity), TypeError, new RegExp(`^${name}: source must`));
    const source = spy([1]);
    throws(t, () => call(source, 1, 'f'), TypeError, `${name}: predicate must be a function, but is 'f'`);
    t.equal(source.pulled, 0);
    throws(t, () => run(call({ next: () => 0.5 }, 1, () => neutral)), TypeError, /next\(\) must be an object/);
  });
}

export function testDecision(name: string, call, rule: Rule): void {
  test(`${name}: agrees with the rule on every kind of source`, (t) => {
    property(
      t,
      fc.property(...cases, (values, n) =>
        [...sourcesOf(values), array2iterator(values)].every(
          (source) => call(source, n, identity) === rule(values.map(Boolean), n),
        ),
      ),
    );
    t.equal(call(new Set([0, 1]), 1, identity), rule([false, true], 1));
    t.equal(
      call('ab', 1, (letter) => letter === 'b'),
      rule([false, true], 1),
    );
  });

  test(`${name}: reads no value that is not needed, and closes the source only if it stops early`, (t) => {
    property(
      t,
      fc.property(...cases, (values, n) => {
        const source = spy(values);
        call(source, n, identity);
        const needed = turningPoint(values, rule, n);
        return needed < 0 ? source.closed === 0 : source.closed === 1 && source.pulled === needed;
      }),
    );
    for (const source of [generate([0, 1, 0, 1]), array2iterator([0, 1, 0, 1])]) {
      call(source, 1, identity);
      t.ok(source.next().done);
    }
  });

  testShared(name, call, rule, identity);
}

export function testRunning(name: string, call, rule: Rule): void {
  test(`${name}: agrees with the rule on every kind of source`, (t) => {
    property(
      t,
      fc.property(...cases, (values, n) =>
        [...sourcesOf(values), array2iterator(values)].every(
          (source) => `${[...call(source, n, identity)]}` === `${prefixes(values, rule, n)}`,
        ),
      ),
    );
    same(t, [...call(new Set([1, 0]), 1, identity)], prefixes([1, 0], rule, 1));
  });

  test(`${name}: follows the protocol`, (t) => {
    checkProtocol(t, () => call([1, 0, 1], 2, identity));
    checkProtocol(t, () => call(array2iterator([0, 1, 0]), 1, identity));
  });

  test(`${name}: reads one value for each, and closes the source once on break or return`, (t) => {
    const source = spy([0, 1, 0, 1]);
    const iterator = call(source, 1, identity);
    t.equal(source.pulled, 0);
    for (const _ of iterator) if (source.pulled === 2) break;
    iterator.return();
    t.deepEqual([iterator.next().done, source.pulled, source.closed], [true, 2, 1]);

    const [unread, ended] = [spy([1]), spy([1])];
    call(unread, 1, identity).return();
    const whole = call(ended, 1, identity);
    take(whole, 5);
    whole.return();
    t.deepEqual([unread.pulled, unread.closed, ended.closed], [0, 1, 0]);
  });

  test(`${name}: opens an iterable only to read it`, (t) => {
    const opened = [];
    const iterable = { [Symbol.iterator]: () => opened[opened.push(spy([0, 1])) - 1] };
    for (const _ of call(iterable, 1, identity)) break;
    t.deepEqual(
      opened.map((source) => source.closed),
      [1],
    );
  });

  test(`${name}: over a generator, a loop goes on from where next() stopped`, (t) => {
    const values = [1, 0, 1, 1, 0];
    const iterator = call(generate(values), 2, identity);
    same(t, [...take(iterator, 2), ...iterator], prefixes(values, rule, 2));
  });

  test(`${name}: an error ends it`, (t) => {
    const iterator = call([1, 2], 1, fail);
    throws(t, () => iterator.next(), SyntaxError);
    t.ok(iterator.next().done);
  });

  testShared(name, call, rule, (iterator) => [...iterator]);
}

export function testCount(name: string, call: (n) => unknown): void {
  test(`${name}: n is a positive integer`, (t) => {
    for (const n of [0, -1, 1.5, NaN, Infinity, '1', undefined]) {
      throws(t, () => call(n), TypeError, new RegExp(`^${name}: n must be a positive integer`));
    }
  });
}
