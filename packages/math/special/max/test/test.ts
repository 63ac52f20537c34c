import max from '@numlet/math-special-max';
import { test, throws } from '@numlet/testing';
import { testFunction } from '../../../../base/engine/elementwise/test/suite.ts';

testFunction(max, Math.max, { integers: 'int16' });

test('max refuses a third number, but not the index that reduce passes', (t) => {
  throws(t, () => max(1, 2, 3), TypeError, /^max: options must be an object \(it takes two operands\)/);
  throws(t, () => max(1, 2, 3, 4), TypeError, /two operands/);
  t.equal([2, 3, 1].reduce(max), 3);
});
