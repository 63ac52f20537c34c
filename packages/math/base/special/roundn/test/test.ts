import roundn from '@numlet/math-base-special-roundn';
import { fc, property, test } from '@numlet/testing';
import { testEdges } from '../../../../../base/numerics/special/test/suite.ts';

testEdges('roundn', roundn, ['x', 'n']);

test('roundn gives the double that the rounded decimal reads as', (t) => {
  const holds = (digits, rest, n) => roundn(Number(`${100 * digits + rest}e${n - 2}`), n) === Number(`${digits}e${n}`);
  const between = (min, max) => fc.integer({ min, max });
  property(t, fc.property(fc.integer(), between(-49, 49), between(-22, 22), holds), 1000);
});
