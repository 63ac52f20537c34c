import or from '@numlet/math-ops-or';
import { test, throws } from '@numlet/testing';
import { testComplex, testFunction } from '../../../../base/engine/elementwise/test/suite.ts';

testFunction(or, (x, y) => Boolean(x || y), { integers: 'bool' });
testComplex(or, (x, y) => Boolean(x.re || x.im || y.re || y.im));

test('or refuses a third operand', (t) => {
  throws(t, () => or(1, 0, 1), TypeError, /two operands/);
  throws(t, () => or(true, false, true), TypeError, /options must be an object/);
});
