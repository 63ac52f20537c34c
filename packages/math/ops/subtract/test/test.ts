import subtract from '@numlet/math-ops-subtract';
import { test } from '@numlet/testing';
import { sameParts, testBinary, testWrapping } from '../../../../base/engine/elementwise/test/arithmetic.ts';

testBinary(
  subtract,
  (x, y) => x - y,
  (a, b, c, d) => ({ re: a - c, im: b - d }),
);
testWrapping(subtract, (x, y) => x - y);

test('beside a real term, an imaginary zero is kept or negated as any other value is', (t) => {
  sameParts(t, subtract, [
    [[-4, -0], 1, [-5, -0]],
    [[-4, 0], 1, [-5, 0]],
    [1, [4, 0], [-3, -0]],
    [1, [4, -0], [-3, 0]],
  ]);
});
