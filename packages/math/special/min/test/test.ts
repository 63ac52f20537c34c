import min from '@numlet/math-special-min';
import { test, throws } from '@numlet/testing';
import { testFunction } from '../../../../base/engine/elementwise/test/suite.ts';

testFunction(min, Math.min, { integers: 'int16' });

test('min refuses a third number, but not the index that reduce passes', (t) => {
  throws(t, () => min(1, 2, 3), TypeError, /^min: options must be an object \(it takes two operands\)/);
  throws(t, () => min(1, 2, 3, 4), TypeError, /two operands/);
  t.equal([2, 3, 1].reduce(min), 1);
});
