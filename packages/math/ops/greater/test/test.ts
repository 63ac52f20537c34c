import greater from '@numlet/math-ops-greater';
import { test, throws } from '@numlet/testing';
import { testFunction } from '../../../../base/engine/elementwise/test/suite.ts';

testFunction(greater, (x, y) => x > y, { integers: 'bool' });

test('greater refuses text, which it would take as NaN', (t) => {
  throws(t, () => greater(1, [1, 'a']), TypeError, "greater: y[1] must be a number, but is 'a'");
});
