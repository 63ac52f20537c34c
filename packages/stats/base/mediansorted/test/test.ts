import mediansorted from '@numlet/stats-base-mediansorted';
import { accessor, exactMean, fc, property, STRIDES, same, spread, test, throws } from '@numlet/testing';

const finite = fc.double({ noNaN: true, noDefaultInfinity: true });

test('mediansorted gives what is left when the ends are dropped in pairs', (t) => {
  const kinds = fc.constantFrom(
    (data) => data,
    (data) => Float64Array.from(data),
    accessor,
  );
  const claim = (values, stride, make, pad) => {
    let middle = values.sort((a, b) => a - b);
    while (middle.length > 2) middle = middle.slice(1, -1);
    const expected = stride === 0 ? values.at(-1) : exactMean(middle);
    const { data, offset } = spread(values, stride, NaN, pad);
    return (
      mediansorted.ndarray(values.length, make(data), stride, offset) === expected &&
      mediansorted(values.length, make(data.slice(pad)), stride) === expected &&
      mediansorted(values.length, make(data.slice(pad)), -stride) === expected
    );
  };
  property(
    t,
    fc.property(fc.array(finite, { minLength: 1 }), fc.constantFrom(...STRIDES), kinds, fc.nat(2), claim),
    500,
  );
});

test('mediansorted neither overflows nor underflows, and follows IEEE 754', (t) => {
  const { MAX_VALUE, MIN_VALUE } = Number;
  for (const value of [1.6e308, -MAX_VALUE, MIN_VALUE, 3 * MIN_VALUE, -0, Infinity, NaN]) {
    same(t, [mediansorted(2, [value, value], 1), mediansorted(1, [value], 1)], [value, value], `${value}`);
  }
  t.equal(mediansorted(2, [1e308, MAX_VALUE], 1), exactMean([1e308, MAX_VALUE]));
  same(
    t,
    [
      [-MAX_VALUE, MAX_VALUE],
      [1, Infinity],
      [-Infinity, Infinity],
    ].map((x) => mediansorted(2, x, 1)),
    [0, Infinity, NaN],
  );
  same(t, [mediansorted(0, [], 1), mediansorted.ndarray(-1, [1], 1, 0)], [NaN, NaN]);
});

test('mediansorted indexes beyond 2^32', (t) => {
  const ramp = { length: 2 ** 40, get: (i) => i, set() {} };
  for (const N of [2 ** 33, 2 ** 33 + 1]) t.equal(mediansorted(N, ramp, 1), (N - 1) / 2);
});

test('mediansorted refuses bad arguments', (t) => {
  throws(t, () => mediansorted(1, null, 1), TypeError, /^mediansorted: x must be an array-like object/);
  throws(t, () => mediansorted(2, ['1', '2'], 1), TypeError, /an element of x must be a number/);
  throws(t, () => mediansorted(1.5, [1, 2], 1), TypeError, /N must be an integer/);
  throws(t, () => mediansorted(3, [1, 2], 1), RangeError, /x needs 3 elements/);
  throws(t, () => mediansorted.ndarray(2, [1, 2], 1, 1), RangeError, /x needs 3 elements/);
});
