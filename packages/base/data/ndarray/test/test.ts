import { allocate, canCast, checkDType, DTYPES, dtypeOfData, holds, promote, viewOf } from '@numlet/base-ndarray';
import zeros from '@numlet/ndarray-zeros';
import { test, throws } from '@numlet/testing';
import { ALL_DTYPES, bufferFrom, castAll, identical, REAL_DTYPES } from '@numlet/testing/ndarray';

/** The values that are hardest for another dtype to hold. */
const EXTREMES = {
  bool: [true],
  uint8: [255],
  uint8c: [255],
  int8: [-128, 127],
  uint16: [65535],
  int16: [-32768, 32767],
  uint32: [2 ** 32 - 1],
  int32: [-(2 ** 31), 2 ** 31 - 1],
  float32: [0.5, Math.fround(1e38)],
  float64: [0.1],
  complex64: [{ re: 0.5, im: 1 }],
  complex128: [{ re: 0.1, im: 1 }],
  generic: ['a'],
};

function survives(value, dtype) {
  const [stored] = castAll(dtype, [value]);
  return identical(stored, value) || (typeof value === 'number' && identical(stored, { re: value, im: 0 }));
}

test('a cast is safe exactly where every value survives it', (t) => {
  t.deepEqual(DTYPES.toSorted(), ALL_DTYPES.toSorted());
  for (const from of DTYPES) {
    for (const to of DTYPES) {
      t.equal(
        canCast(from, to),
        EXTREMES[from].every((value) => survives(value, to)),
        `${from} to ${to}`,
      );
      t.deepEqual(
        ['none', 'equiv', 'unsafe'].map((rule) => canCast(from, to, rule)),
        [from === to, from === to, true],
      );
    }
  }
});

test('the looser rules narrow floats, or any kind within itself', (t) => {
  const added = (from, rule) => DTYPES.filter((to) => canCast(from, to, rule) && !canCast(from, to));
  t.deepEqual(added('float64', 'mostly-safe'), ['float32', 'complex64']);
  t.deepEqual(added('complex128', 'mostly-safe'), ['complex64']);
  t.deepEqual(added('int32', 'mostly-safe'), []);
  t.deepEqual(added('float64', 'same-kind'), ['float32']);
  t.deepEqual(added('int32', 'same-kind'), ['int8', 'int16']);
  t.deepEqual(added('uint16', 'same-kind'), ['uint8', 'uint8c']);
});

test('a promotion is symmetric, and holds both dtypes', (t) => {
  for (const a of DTYPES) {
    for (const b of DTYPES) t.ok(promote(a, b) === promote(b, a) && canCast(a, promote(a, b)), `${a} and ${b}`);
  }
  const cases = [
    'int8 uint8 int16',
    'int16 uint16 int32',
    'int8 uint32 float64',
    'int16 float32 float32',
    'int32 float32 float64',
    'float64 complex64 complex128',
    'uint8c uint8 uint8',
    'bool int8 generic',
  ];
  for (const [a, b, expected] of cases.map((text) => text.split(' '))) t.equal(promote(a, b), expected);
});

test('a dtype holds the scalars in its range', (t) => {
  for (const dtype of REAL_DTYPES.filter((name) => name.includes('int'))) {
    const edges = [7, 8, 15, 16, 31, 32].flatMap((bits) => [2 ** bits - 1, 2 ** bits, -(2 ** bits), -(2 ** bits) - 1]);
    for (const value of [0, -1, 0.5, NaN, ...edges]) t.equal(holds(dtype, value), survives(value, dtype));
  }
  t.ok(holds('float32', 0.1) && holds('complex64', 1) && holds('bool', true) && holds('generic', null));
  t.notOk(holds('float64', true) || holds('float64', { re: 1, im: 0 }) || holds('bool', 1));
});

test('dtypes are known by name and from data', (t) => {
  for (const dtype of DTYPES) t.equal(dtypeOfData(bufferFrom(dtype, [1])), dtype);
  t.equal(dtypeOfData(new BigInt64Array(1)), 'generic');
  t.equal(checkDType('f', 'dtype', 'binary'), 'uint8');
  for (const bad of ['float16', 'constructor', null, 1, Object.create(null)])
    throws(t, () => checkDType('f', 'dtype', bad), TypeError);
  throws(
    t,
    () => checkDType('f', 'dtype', 'int8', 'f'),
    TypeError,
    "f: dtype must be one of 'float32', 'float64', but is 'int8'",
  );
});

test('memory that cannot be had is named', (t) => {
  throws(t, () => allocate('f', 'float64', [2 ** 50]), RangeError, /^f: the float64 shape .* is too large to allocate/);
});

test('a buffer that has been detached is noticed', (t) => {
  const x = zeros([2, 2]);
  structuredClone(x.data.buffer, { transfer: [x.data.buffer] });
  throws(
    t,
    () => viewOf('f', 'x', x),
    RangeError,
    'f: the buffer of x needs 4 elements, but has 0, for shape [2, 2], strides [2, 1] and offset 0',
  );
});
