import where from '@numlet/math-ops-where';
import { test, throws } from '@numlet/testing';
import { testComplex, testFunction } from '../../../../base/engine/elementwise/test/suite.ts';

testFunction(where, (condition, x, y) => (condition ? x : y), { integers: 'int16' });
testComplex(where, (condition, x, y) => (condition.re || condition.im ? x : y));

test('where refuses text, which it would take as NaN', (t) => {
  throws(t, () => where(true, 1, [1, 'a']), TypeError, "where: y[1] must be a number, but is 'a'");
});

test('where keeps bools, and takes any truthy value as a condition', (t) => {
  t.deepEqual([...where(['yes', ''], false, true)], [false, true]);
  t.equal(where(false, true, false), false);
});
