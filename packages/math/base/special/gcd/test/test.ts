import gcd from '@numlet/math-base-special-gcd';
import { fc, property, test } from '@numlet/testing';
import { testEdges } from '../../../../../base/numerics/special/test/suite.ts';

testEdges('gcd', gcd, ['a', 'b']);

test('gcd agrees with BigInt arithmetic, beyond 2^53 too', (t) => {
  const exact = (a, b) => (b === 0n ? (a < 0n ? -a : a) : exact(b, a % b));
  const whole = fc.oneof(
    fc.integer(),
    fc.maxSafeInteger(),
    fc.double({ noNaN: true, min: -1e300, max: 1e300 }).map(Math.round),
  );
  const holds = (a, b, factor) => gcd(a * factor, b * factor) === Number(exact(BigInt(a * factor), BigInt(b * factor)));
  property(t, fc.property(whole, whole, fc.integer({ min: 1, max: 999 }), holds), 500);
});
