import greaterEqual from '@numlet/math-ops-greater-equal';
import { test, throws } from '@numlet/testing';
import { testFunction } from '../../../../base/engine/elementwise/test/suite.ts';

testFunction(greaterEqual, (x, y) => x >= y, { integers: 'bool' });

test('greaterEqual refuses text, which it would take as NaN', (t) => {
  throws(t, () => greaterEqual(1, [1, 'a']), TypeError, "greaterEqual: y[1] must be a number, but is 'a'");
});
