import notEqual from '@numlet/math-ops-not-equal';
import { test, throws } from '@numlet/testing';
import { testComplex, testFunction } from '../../../../base/engine/elementwise/test/suite.ts';

testFunction(notEqual, (x, y) => x !== y, { integers: 'bool' });
testComplex(notEqual, (x, y) => x.re !== y.re || x.im !== y.im);

test('notEqual refuses text, which it would take as NaN', (t) => {
  throws(t, () => notEqual(1, [1, 'a']), TypeError, "notEqual: y[1] must be a number, but is 'a'");
});
