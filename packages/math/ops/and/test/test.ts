import and from '@numlet/math-ops-and';
import { test, throws } from '@numlet/testing';
import { testComplex, testFunction } from '../../../../base/engine/elementwise/test/suite.ts';

testFunction(and, (x, y) => Boolean(x && y), { integers: 'bool' });
testComplex(and, (x, y) => Boolean((x.re || x.im) && (y.re || y.im)));

test('and refuses a third operand', (t) => {
  throws(t, () => and(1, 0, 1), TypeError, /two operands/);
  throws(t, () => and(true, false, true), TypeError, /options must be an object/);
});
