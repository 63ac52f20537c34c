import lessEqual from '@numlet/math-ops-less-equal';
import { test, throws } from '@numlet/testing';
import { testFunction } from '../../../../base/engine/elementwise/test/suite.ts';

testFunction(lessEqual, (x, y) => x <= y, { integers: 'bool' });

test('lessEqual refuses text, which it would take as NaN', (t) => {
  throws(t, () => lessEqual(1, [1, 'a']), TypeError, "lessEqual: y[1] must be a number, but is 'a'");
});
