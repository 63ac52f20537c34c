import mod from '@numlet/math-ops-mod';
import { exact, fc, property, ratio, SCALE, test } from '@numlet/testing';
import { testFunction } from '../../../../base/engine/elementwise/test/suite.ts';

/** In exact arithmetic, where both are finite. */
function slow(x, y) {
  if (!Number.isFinite(x) || Number.isNaN(y) || y === 0) return NaN;
  const zero = y < 0 ? -0 : 0;
  if (!Number.isFinite(y)) return x === 0 ? zero : Math.sign(x) === Math.sign(y) ? x : y;
  const divisor = exact(y);
  return ratio(((exact(x) % divisor) + divisor) % divisor, SCALE) || zero;
}

testFunction(mod, slow, { integers: 'int16' });

test('mod rounds once, whatever the sizes', (t) => {
  property(
    t,
    fc.property(fc.double(), fc.double(), (x, y) => Object.is(mod(x, y), slow(x, y))),
    500,
  );
});
