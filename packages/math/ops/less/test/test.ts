import less from '@numlet/math-ops-less';
import { test, throws } from '@numlet/testing';
import { testFunction } from '../../../../base/engine/elementwise/test/suite.ts';

testFunction(less, (x, y) => x < y, { integers: 'bool' });

test('less refuses text, which it would take as NaN', (t) => {
  throws(t, () => less(1, [1, 'a']), TypeError, "less: y[1] must be a number, but is 'a'");
});
