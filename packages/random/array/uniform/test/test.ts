import uniform from '@numlet/random-array-uniform';
import { fc, property, same, test } from '@numlet/testing';
import { cycle, testArray } from '../../../../base/families/random/random/test/suite.ts';

testArray('uniform', uniform, false);

test('uniform array: float32 values stay in [a, b), if any float32 lies there', (t) => {
  const ends = uniform.factory({ prng: cycle([0, 1 - 2 ** -53]), dtype: 'float32' });
  same(t, ends(2, 0, 1), [0, 1 - 2 ** -24]);
  same(t, ends(2, -1, 0), [-1, -(2 ** -53)]);
  same(t, ends(2, 1 + 2 ** -30, 1 + 2 ** -29), [1, 1], 'none does');
  const float = fc.float({ noNaN: true, min: -(2 ** 127), max: 2 ** 127 });
  property(
    t,
    fc.property(float, float, (x, y) => {
      const [a, b] = [Math.min(x, y) + Math.abs(Math.min(x, y)) * -1e-12, Math.max(x, y)];
      return x === y || ends(2, a, b).every((value) => value >= a && value < b);
    }),
    1000,
  );
  same(t, ends(2, 1 + 2 ** -30, 2), [1 + 2 ** -23, 2 - 2 ** -23]);
});
