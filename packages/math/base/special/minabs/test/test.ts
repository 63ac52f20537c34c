import minabs from '@numlet/math-base-special-minabs';
import { fc, property, test } from '@numlet/testing';
import { testEdges } from '../../../../../base/numerics/special/test/suite.ts';

testEdges('minabs', minabs, ['x', 'y']);

test('minabs picks by size, whatever the signs', (t) => {
  const holds = (x, y) => minabs(x, y) === [x, y].map((value) => (value < 0 ? -value : value)).sort((a, b) => a - b)[0];
  property(t, fc.property(fc.double({ noNaN: true }), fc.double({ noNaN: true }), holds));
});
