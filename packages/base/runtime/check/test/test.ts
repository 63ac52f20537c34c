import * as check from '@numlet/base-check';
import { test, throws } from '@numlet/testing';

test('describe is short, and safe on any value', (t) => {
  const cases = [
    [1.5, '1.5'],
    ['a', "'a'"],
    ['x'.repeat(99), `'${'x'.repeat(40)}...'`],
    [2n, '2n'],
    [null, 'null'],
    [undefined, 'undefined'],
    [Symbol('s'), 'Symbol(s)'],
    [() => 1, 'a function'],
    [[1], 'an Array'],
    [new Uint8Array(1), 'a Uint8Array'],
    [Object.create(null), 'an Object'],
  ];
  for (const [value, text] of cases) t.equal(check.describe(value), text);
});

test('each check passes its kind, and names the routine, the argument, the need and the value', (t) => {
  const cases = [
    [check.checkNumber, NaN, '1', "a number, but is '1'"],
    [check.checkInteger, -3, NaN, 'an integer, but is NaN'],
    [check.checkBoolean, false, 0, 'a boolean, but is 0'],
    [check.checkFunction, Math.abs, null, 'a function, but is null'],
    [check.checkFloat64Array, new Float64Array(1), [1], 'a Float64Array, but is an Array'],
    [check.checkFloat32Array, new Float32Array(1), new Float64Array(1), 'a Float32Array, but is a Float64Array'],
    [(...args) => check.checkChoice(...args, ['a', 'b']), 'b', 'c', "one of 'a', 'b', but is 'c'"],
  ];
  for (const [fn, good, bad, text] of cases) {
    t.doesNotThrow(() => fn('f', 'x', good));
    throws(t, () => fn('f', 'x', bad), TypeError, `f: x must be ${text}`);
  }
});

test('options are an object or absent', (t) => {
  for (const good of [undefined, {}]) t.doesNotThrow(() => check.checkOptions('f', good));
  for (const bad of [null, [], 1])
    throws(t, () => check.checkOptions('f', bad), TypeError, /^f: options must be an object/);
});

test('a typed array is known by what it is, not by what it claims', (t) => {
  t.equal(check.typedArrayName(new (class extends Int8Array {})(1)), 'Int8Array');
  for (const fake of [
    Object.create(Float64Array.prototype),
    { [Symbol.toStringTag]: 'Float64Array' },
    new DataView(new ArrayBuffer(8)),
  ]) {
    t.equal(check.typedArrayName(fake), undefined);
    t.notOk(check.isFloat64Array(fake));
  }
});
