import array from '@numlet/ndarray-array';
import fromJSON from '@numlet/ndarray-from-json';
import fromScalar from '@numlet/ndarray-from-scalar';
import { random, SPECIALS, test, throws } from '@numlet/testing';
import { ALL_DTYPES, describeView, pick, randomShape, randomView, sameArray, valuesOf } from '@numlet/testing/ndarray';
import fixture from './fixtures/version1.json' with { type: 'json' };

const trip = (x) => fromJSON(JSON.parse(JSON.stringify(x)));

test('every view survives JSON.stringify, special values too', (t) => {
  const rand = random(1);
  for (const dtype of ALL_DTYPES) {
    for (let run = 0; run < 8; run++) {
      const x = randomView(rand, dtype, randomShape(rand), {
        value: () =>
          dtype.startsWith('complex')
            ? { re: pick(rand, SPECIALS), im: pick(rand, SPECIALS) }
            : pick(rand, [...SPECIALS, 0.1, -7]),
      });
      for (const y of [trip(x), fromJSON(x.toJSON())]) {
        sameArray(t, y, x.shape, valuesOf(x), describeView(x));
        t.deepEqual([y.dtype, y.order], [dtype, x.order]);
      }
    }
  }
});

test('version 1 is read and written as it always was', (t) => {
  const arrays = {
    float64: array([
      [0.1, NaN, Infinity],
      [-Infinity, -0, NaN],
    ]),
    int16: array(
      [
        [1, -2],
        [3, 4],
      ],
      { dtype: 'int16', order: 'column-major', readonly: true },
    ),
    complex64: array(
      [
        { re: 0.5, im: Infinity },
        { re: 3, im: 4 },
      ],
      { dtype: 'complex64' },
    ),
    bool: fromScalar(true),
    generic: array(['NaN', null, NaN], { dtype: 'generic' }),
  };
  for (const [dtype, x] of Object.entries(arrays)) {
    const y = fromJSON(fixture[dtype]);
    sameArray(t, y, x.shape, valuesOf(x), dtype);
    t.deepEqual([y.dtype, y.flags], [dtype, x.flags]);
    t.equal(JSON.stringify(x), JSON.stringify(fixture[dtype]));
  }
  t.equal(fromJSON({ ...fixture.float64, special: undefined, flags: undefined }).get(0, 2), NaN);
});

test('a damaged description throws', (t) => {
  const read = (dtype, changes) => () => fromJSON({ ...fixture[dtype], ...changes });
  for (const bad of [null, '{}', {}]) throws(t, () => fromJSON(bad), TypeError);
  for (const changes of [
    { dtype: 'float16' },
    { order: 'C' },
    { data: 'abcd' },
    { data: [1, 2, 3, 1e5] },
    { data: [1, 2, 3, null] },
    { special: {} },
  ]) {
    throws(t, read('int16', changes), TypeError);
  }
  for (const special of [null, { 7: [0] }, { NaN: 0 }]) throws(t, read('float64', { special }), TypeError);
  for (const changes of [
    { version: 2 },
    { shape: [1e9] },
    { special: { NaN: [6] } },
    { special: { NaN: ['length'] } },
  ]) {
    throws(t, read('float64', changes), RangeError);
  }
});
