import { storageOf } from '@numlet/base-reinterpret';
import { accessor, fc, property, same, test, throws } from '@numlet/testing';

/**
 * The tests of one packed array, against a plain array of the same elements. `element` makes an element from a small
 * integer, `rank` orders elements and tells them apart, and `numbers` gives what an element stores.
 */
export function testPacked(Type, { name, bytes, element, rank, numbers }) {
  const lists = fc.array(fc.nat(5).map(element), { maxLength: 12 });
  const position = fc.integer({ min: -14, max: 14 });
  const optional = fc.option(position, { nil: undefined });
  const ranks = (x) => Array.from(x, rank).join();
  const sample = [0, 1, 2, 3].map(element);
  const make = () => new Type(sample);

  /** A view in the middle of a longer array, so that a method that forgets the offset fails. */
  const embedded = (list) => new Type([element(1), ...list, element(1)]).subarray(1, -1);

  test(`${name} is made from a length, an array, an accessor array or an iterable`, (t) => {
    t.equal(new Type().length, 0);
    t.equal(ranks(new Type(3)), ranks([0, 0, 0].map(element)));
    const sources = () => [sample, accessor(sample), { ...sample, length: 4 }, sample.values(), make()];
    for (const source of sources()) t.equal(ranks(new Type(source)), ranks(sample));
    for (const source of sources()) t.equal(ranks(Type.from(source)), ranks(sample));
    t.equal(ranks(Type.of(...sample)), ranks(sample));
    t.equal(new Type([]).length, 0);
    const original = make();
    t.notEqual(new Type(original).buffer, original.buffer, 'a copy');
    same(t, storageOf(original), sample.flatMap(numbers));
    same(t, [original._buffer, original._length], [storageOf(original), 4], "as stdlib's set reads it");
    t.deepEqual([Type.name, Type.BYTES_PER_ELEMENT, original.BYTES_PER_ELEMENT], [name, bytes, bytes]);
  });

  test(`${name}.from maps each item once, in order`, (t) => {
    const calls = [];
    function callback(value, i) {
      calls.push([this, value, i]);
      return element(value);
    }
    t.equal(ranks(Type.from(new Set([3, 0]), callback, t)), ranks([3, 0].map(element)));
    same(t, calls.flat(), [t, 3, 0, t, 0, 1]);
  });

  test(`${name} views a buffer`, (t) => {
    const whole = make();
    const view = new Type(whole.buffer, bytes, 2);
    t.deepEqual([view.length, view.byteOffset, view.byteLength], [2, bytes, 2 * bytes]);
    view.set(element(5), 1);
    t.equal(rank(whole.get(2)), rank(element(5)));
    t.deepEqual(
      [0, 1, 4].map((i) => new Type(whole.buffer, i * bytes).length),
      [4, 3, 0],
    );
  });

  test(`${name} reads, slices and searches as an array does`, (t) => {
    const claim = (list, a, b, i, key) => {
      const [x, value] = [embedded(list), element(key)];
      const plain = list.map(rank);
      return (
        ranks(x.slice(a, b)) === ranks(list.slice(a, b)) &&
        ranks(x.subarray(a, b)) === ranks(list.slice(a, b)) &&
        x.slice().buffer !== x.buffer &&
        x.subarray(a, b).buffer === x.buffer &&
        String(x.at(i)) === String(list.at(i)) &&
        String(x.get(Math.abs(i))) === String(list[Math.abs(i)]) &&
        x.includes(value, a) === plain.includes(rank(value), a) &&
        x.indexOf(value, a) === plain.indexOf(rank(value), a) &&
        x.lastIndexOf(value, a) === plain.lastIndexOf(rank(value), a ?? Infinity) &&
        x.join('|') === list.join('|') &&
        `${x}` === `${list}`
      );
    };
    property(t, fc.property(lists, optional, optional, position, fc.nat(5), claim), 500);
    same(t, [make().indexOf(sample[0], -0), make().lastIndexOf(sample[0], -0)], [0, 0]);
  });

  test(`${name} changes as an array does, and only within its view`, (t) => {
    const descending = (a, b) => rank(b) - rank(a);
    const calls = fc.oneof(
      fc.tuple(fc.constant('fill'), fc.nat(5).map(element), optional, optional),
      fc.tuple(fc.constant('copyWithin'), position, optional, optional),
      fc.constantFrom(['reverse'], ['toReversed'], ['sort', descending], ['toSorted', descending]),
    );
    const claim = (list, [method, ...args]) => {
      const [x, plain] = [embedded(list), [...list]];
      const [actual, expected] = [x[method](...args), plain[method](...args)];
      return (
        ranks(actual) === ranks(expected) &&
        (actual === x) === (expected === plain) &&
        ranks(new Type(x.buffer)) === ranks([element(1), ...plain, element(1)])
      );
    };
    property(t, fc.property(lists, calls, claim), 500);
    const x = make();
    for (const i of [0, 3, -1, -4]) t.equal(ranks(x.with(i, element(5))), ranks(sample.with(i, element(5))));
    t.equal(ranks(x), ranks(sample));
  });

  test(`${name} calls back as an array does`, (t) => {
    const trace = (x, method, key) => {
      const log = [];
      function callback(value, i, array) {
        log.push([rank(value), i, array === x, this === log]);
        return method === 'map' ? element(i % 6) : rank(value) > rank(element(key));
      }
      return `${x[method](callback, log)} ${log}`;
    };
    for (const method of 'forEach map filter every some find findLast findIndex findLastIndex'.split(' ')) {
      property(
        t,
        fc.property(lists, fc.nat(5), (list, key) => trace(embedded(list), method, key) === trace(list, method, key)),
      );
      throws(t, () => make()[method](), TypeError, `${name}: callback must be a function, but is undefined`);
    }
    for (const method of ['reduce', 'reduceRight']) {
      const fold = (x, ...initial) =>
        x[method]((total, value, i, array) => `${total} ${value} ${i} ${array === x}`, ...initial);
      for (const initial of [[], [''], [undefined]]) t.equal(fold(make(), ...initial), fold(sample, ...initial));
      t.equal(fold(new Type(), 7), 7);
      throws(t, () => fold(new Type()), TypeError, /initial must be given/);
    }
    for (const method of ['keys', 'values', 'entries']) t.equal(`${[...make()[method]()]}`, `${[...sample[method]()]}`);
  });

  test(`${name} sets many elements, from a source that overlaps it too`, (t) => {
    const claim = (list, a, b, to) => {
      const x = embedded(list);
      const part = list.slice(a, b);
      const index = Math.min(to, list.length - part.length);
      const y = x.slice();
      x.set(x.subarray(a, b), index);
      y.set(part, index);
      const expected = ranks(list.toSpliced(index, part.length, ...part));
      return ranks(x) === expected && ranks(y) === expected;
    };
    property(t, fc.property(lists, position, position, fc.nat(12), claim), 300);
  });

  test(`${name} keeps its class in a subclass's results, and survives JSON`, (t) => {
    class Derived extends Type {}
    const x = Derived.of(...sample);
    for (const result of [x, x.slice(), x.subarray(), x.map((value) => value)]) t.ok(result instanceof Derived);
    const { type, data } = JSON.parse(JSON.stringify(x));
    t.deepEqual([type, data], [name, sample.flatMap(numbers)]);
    t.equal(ranks(new Type(data)), ranks(sample));
  });

  test(`${name} refuses bad arguments, and writes nothing`, (t) => {
    const x = make();
    const value = element(5);
    for (const bad of [-1, 1.5, NaN, null, 'ab', {}, true])
      throws(t, () => new Type(bad), TypeError, new RegExp(`^${name}: `));
    for (const huge of [2 ** 50, { length: 2 ** 50, 0: value }]) throws(t, () => new Type(huge), RangeError);
    throws(t, () => Type.from(3), TypeError, `${name}.from: source must be array-like or iterable, but is 3`);
    throws(t, () => Type.from([], null), TypeError, /callback must be a function/);
    throws(t, () => new Type(x.buffer, -bytes), TypeError, /byteOffset must be a non-negative integer/);
    throws(t, () => new Type(x.buffer, 0, 0.5), TypeError, /length must be a non-negative integer/);
    throws(t, () => new Type(x.buffer, 5 * bytes), RangeError, /byteOffset must be .* within the buffer/);
    throws(t, () => new Type(x.buffer, bytes, 4), RangeError, `${name}: length must be at most 3, but is 4`);
    for (const bad of [-1, 0.5, '0']) {
      throws(t, () => x.get(bad), TypeError, /index must be a non-negative integer/);
      throws(t, () => x.set(value, bad), TypeError, /index must be a non-negative integer/);
    }
    throws(t, () => x.set(value, 4), RangeError, `${name}: index must be below 4, but is 4`);
    throws(t, () => x.set([value, value], 3), RangeError, /index \+ value.length must be at most 4, but is 5/);
    for (const i of [4, -5]) throws(t, () => x.with(i, value), RangeError, /index must be within the array/);
    for (const method of ['at', 'slice', 'subarray', 'copyWithin'])
      throws(t, () => x[method](0.5), TypeError, /an integer/);
    for (const method of ['fill', 'includes', 'indexOf', 'lastIndexOf'])
      throws(t, () => x[method](1), TypeError, /value must be/);
    throws(t, () => x.fill(value, 0, NaN), TypeError, /end must be an integer/);
    throws(t, () => x.sort(1), TypeError, /compare must be a function/);
    t.equal(ranks(x), ranks(sample));
  });
}

/** The tests of a complex array, whose elements are `Scalar`s with parts stored in a `Storage`. */
export function testComplexArray(name, Type, Scalar, Storage) {
  const bytes = 2 * Storage.BYTES_PER_ELEMENT;
  const element = (n) => new Scalar(n >> 1, n & 1);
  testPacked(Type, { name, bytes, element, rank: (z) => 2 * z.re + z.im, numbers: (z) => [z.re, z.im] });

  test(`${name} takes parts in turn, pairs, and complex numbers and arrays of any make`, (t) => {
    const parts = [0.1, -0, NaN, Infinity];
    const pairs = [parts.slice(0, 2), parts.slice(2)];
    const { buffer } = Float64Array.of(9, 9, ...parts);
    const foreign = {
      constructor: { name: 'Complex128Array' },
      BYTES_PER_ELEMENT: 16,
      buffer,
      byteOffset: 16,
      length: 2,
    };
    for (const source of [parts, Float64Array.from(parts), pairs, pairs.map(([re, im]) => ({ re, im })), foreign]) {
      const target = new Type(2);
      target.set(source);
      for (const x of [new Type(source), target]) same(t, storageOf(x), Storage.from(parts));
    }
    same(t, storageOf(Type.from([1, 2], (part) => -part)), [-1, -2]);
    same(t, storageOf(Type.of(1, 2).map((z) => [z.im, z.re])), [2, 1]);
    t.ok(new Type(1).get(0) instanceof Scalar);
    t.notOk(Type.of(NaN, 0).includes(new Scalar(NaN, 0)), 'NaN equals nothing');
  });

  test(`${name} refuses what is not a whole complex number`, (t) => {
    const x = Type.of(1, 2, 3, 4);
    throws(t, () => new Type([1, 2, 3]), RangeError, `${name}: the number of parts must be even, but is 3`);
    throws(t, () => new Type([1, '2']), TypeError, /each part must be a number/);
    throws(t, () => new Type(new ArrayBuffer(bytes + 4)), RangeError, /byteLength must be a multiple/);
    throws(t, () => new Type(x.buffer, bytes / 2, 1), RangeError, /byteOffset must be a multiple/);
    for (const bad of [1, null, { re: 1 }, [element(5), 'z'], [[1, 2, 3]]])
      throws(t, () => x.set(bad), TypeError, /complex number/);
    throws(t, () => x.map((z) => z.re), TypeError, /value must be a complex number, but is 1/);
    same(t, storageOf(x), [1, 2, 3, 4]);
  });
}
