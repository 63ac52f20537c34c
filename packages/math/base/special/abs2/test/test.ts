import abs2 from '@numlet/math-base-special-abs2';
import { fc, property, test } from '@numlet/testing';
import { testEdges } from '../../../../../base/numerics/special/test/suite.ts';

testEdges('abs2', abs2, ['x']);

test('abs2 is exact where the square is', (t) => {
  const holds = (k) => abs2(k / 8) === Number(BigInt(k) ** 2n) / 64;
  property(t, fc.property(fc.integer({ min: -9e7, max: 9e7 }), holds));
});
