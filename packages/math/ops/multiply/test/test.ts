import multiply from '@numlet/math-ops-multiply';
import { same, test } from '@numlet/testing';
import { sameParts, testBinary, testWrapping } from '../../../../base/engine/elementwise/test/arithmetic.ts';

testBinary(
  multiply,
  (x, y) => x * y,
  (a, b, c, d) => ({ re: a * c - b * d, im: a * d + b * c }),
);
testWrapping(multiply, (x, y) => x * y);

test('a number outside the range of float32 still scales a float32 array', (t) => {
  same(t, multiply(new Float32Array([0, 2 ** -100]), 2 ** 200), [0, 2 ** 100]);
  same(t, multiply(2 ** -200, new Float32Array([Infinity, 2 ** 100])), [Infinity, 2 ** -100]);
});

test('a complex product survives the overflow of a term', (t) => {
  const unit = 2 ** 508;
  sameParts(t, multiply, [
    [
      [1e200, 1e200],
      [1e200, 1e200],
      [0, Infinity],
    ],
    [
      [1e200, 1e200],
      [1e200, -1e200],
      [Infinity, 0],
    ],
    [
      [17 * unit, 7 * unit],
      [17 * unit, 7 * unit],
      [240 * unit * unit, 238 * unit * unit],
    ],
    [
      [1e308, 1e308],
      [1, 0],
      [1e308, 1e308],
    ],
  ]);
});

test('a complex infinity stays one', (t) => {
  sameParts(t, multiply, [
    [[Infinity, 1], 2, [Infinity, 2]],
    [-2, [0, Infinity], [-0, -Infinity]],
    [
      [Infinity, 1],
      [2, 3],
      [Infinity, Infinity],
    ],
    [
      [Infinity, Infinity],
      [1, 0],
      [Infinity, Infinity],
    ],
    [
      [2, 3],
      [-Infinity, NaN],
      [-Infinity, -Infinity],
    ],
    [
      [Infinity, 0],
      [NaN, 1],
      [NaN, Infinity],
    ],
    [
      [Infinity, 1],
      [0, 0],
      [NaN, NaN],
    ],
    [
      [NaN, 1],
      [2, 3],
      [NaN, NaN],
    ],
  ]);
});
