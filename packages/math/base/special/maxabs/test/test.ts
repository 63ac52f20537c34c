import maxabs from '@numlet/math-base-special-maxabs';
import { fc, property, test } from '@numlet/testing';
import { testEdges } from '../../../../../base/numerics/special/test/suite.ts';

testEdges('maxabs', maxabs, ['x', 'y']);

test('maxabs picks by size, whatever the signs', (t) => {
  const holds = (x, y) => maxabs(x, y) === [x, y].map((value) => (value < 0 ? -value : value)).sort((a, b) => a - b)[1];
  property(t, fc.property(fc.double({ noNaN: true }), fc.double({ noNaN: true }), holds));
});
