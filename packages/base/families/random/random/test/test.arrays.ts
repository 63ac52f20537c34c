import discreteUniform from '@numlet/random-array-discrete-uniform';
import uniform from '@numlet/random-array-uniform';
import { fc, property, same, test, throws } from '@numlet/testing';
import { cycle } from './suite.ts';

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

test('discreteUniform array: a dtype must hold every value that could be drawn', (t) => {
  const limits = {
    int8: [-128, 127],
    uint8: [0, 255],
    uint8c: [0, 255],
    int16: [-32768, 32767],
    uint16: [0, 65535],
    int32: [-(2 ** 31), 2 ** 31 - 1],
    uint32: [0, 2 ** 32 - 1],
    float32: [-(2 ** 24), 2 ** 24],
  };
  for (const [dtype, [low, high]] of Object.entries(limits)) {
    for (const end of [low, high]) t.equal(discreteUniform(1, end, end, { dtype })[0], end);
    throws(t, () => discreteUniform(1, low - 1, high, { dtype }), RangeError, /holds the integers from/);
    throws(t, () => discreteUniform(1, low, high + 1, { dtype }), RangeError, /holds the integers from/);
  }
});
