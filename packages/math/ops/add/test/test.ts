import add from '@numlet/math-ops-add';
import { test } from '@numlet/testing';
import { sameParts, testBinary, testWrapping } from '../../../../base/engine/elementwise/test/arithmetic.ts';

testBinary(
  add,
  (x, y) => x + y,
  (a, b, c, d) => ({ re: a + c, im: b + d }),
);
testWrapping(add, (x, y) => x + y);

test('a real term leaves the sign of an imaginary zero, and so the side of a branch cut', (t) => {
  sameParts(t, add, [
    [[-4, -0], 1, [-3, -0]],
    [1, [-4, -0], [-3, -0]],
    [[-4, 0], 1, [-3, 0]],
    [
      [Infinity, -0],
      [1, 0],
      [Infinity, 0],
    ],
  ]);
});
