import equal from '@numlet/math-ops-equal';
import { test, throws } from '@numlet/testing';
import { testComplex, testFunction } from '../../../../base/engine/elementwise/test/suite.ts';

testFunction(equal, (x, y) => x === y, { integers: 'bool' });
testComplex(equal, (x, y) => x.re === y.re && x.im === y.im);

test('equal refuses text, which it would take as NaN', (t) => {
  throws(t, () => equal(1, [1, 'a']), TypeError, "equal: y[1] must be a number, but is 'a'");
});
