import divide from '@numlet/math-ops-divide';
import { exact, fc, property, ratio, same, test } from '@numlet/testing';
import { sameParts, testBinary } from '../../../../base/engine/elementwise/test/arithmetic.ts';

testBinary(
  divide,
  (x, y) => x / y,
  (a, b, c, d) => ({ re: (a * c + b * d) / (c * c + d * d), im: (b * c - a * d) / (c * c + d * d) }),
);

test('integers give float64', (t) => {
  const quotient = divide(new Int8Array([7, -1, 0, -128]), new Int8Array([2, 0, 0, -1]));
  t.ok(quotient instanceof Float64Array);
  same(t, quotient, [3.5, -Infinity, NaN, 128]);
  t.deepEqual(divide(new Int32Array([7, -7]), 2, { dtype: 'int32' }), new Int32Array([3, -3]));
});

test('each part of a complex quotient is accurate at any scale', (t) => {
  const power = fc.oneof(fc.integer({ min: -1074, max: 1022 }), fc.constantFrom(-1074, -520, 0, 510, 1022));
  const part = fc.tuple(fc.integer({ min: -2e9, max: 2e9 }), power).map(([m, e]) => (m / 1e9) * 2 ** e);
  const claim = fc.property(part, part, part, part, (...parts) => {
    const [a, b, c, d] = parts.map(exact);
    const norm = c * c + d * d;
    fc.pre(norm > 0n);
    const { re, im } = divide({ re: parts[0], im: parts[1] }, { re: parts[2], im: parts[3] });
    const size = (n) => (n < 0n ? -n : n);
    // Three roundings above the line, three below, and some in the subnormal range.
    const near = (value, p, q) => {
      const expected = ratio(p + q, norm);
      return value === expected || Math.abs(value - expected) <= 6 * ratio(size(p) + size(q), norm << 53n) + 1e-323;
    };
    return near(re, a * c, b * d) && near(im, b * c, -a * d);
  });
  property(t, claim, 2000);
  sameParts(t, divide, [
    [
      [1e308, 1e308],
      [1e308, 1e308],
      [1, 0],
    ],
    [
      [5e-324, 5e-324],
      [5e-324, -5e-324],
      [0, 1],
    ],
    [
      [2 ** 1023, 2 ** -1023],
      [2 ** 677, 2 ** -677],
      [2 ** 346, -(2 ** -1008)],
    ],
    [
      [0, 0],
      [1e300, 1e-300],
      [0, 0],
    ],
  ]);
});

test('complex zeros and infinities divide as in C', (t) => {
  sameParts(t, divide, [
    [
      [1, -2],
      [0, 0],
      [Infinity, -Infinity],
    ],
    [
      [1, -2],
      [-0, 0],
      [-Infinity, Infinity],
    ],
    [
      [0, 0],
      [0, 0],
      [NaN, NaN],
    ],
    [[Infinity, 1], 2, [Infinity, 0.5]],
    [
      [Infinity, NaN],
      [1, 2],
      [Infinity, -Infinity],
    ],
    [
      [1, 2],
      [Infinity, Infinity],
      [0, 0],
    ],
    [
      [1e308, 1.5e308],
      [-Infinity, Infinity],
      [0, -0],
    ],
    [1, [NaN, Infinity], [0, -0]],
    [
      [Infinity, 1],
      [Infinity, 1],
      [NaN, NaN],
    ],
    [
      [1, 1],
      [NaN, 1],
      [NaN, NaN],
    ],
    [
      [NaN, 1],
      [1, 1],
      [NaN, NaN],
    ],
  ]);
});
