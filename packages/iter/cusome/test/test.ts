import iterCuSome from '@numlet/iter-cusome';
import { fc, property, test } from '@numlet/testing';
import { testCount } from '../../../base/families/iter/iter/test/logic.ts';
import { checkProtocol, sourcesOf, spy } from '../../../base/families/iter/iter/test/sources.ts';

test('iterCuSome: counts truthy values on every kind of source', (t) => {
  property(
    t,
    fc.property(fc.array(fc.oneof(fc.falsy(), fc.anything())), fc.integer({ min: 1, max: 4 }), (values, n) => {
      const expected = values.map((_, i) => values.slice(0, i + 1).filter(Boolean).length >= n);
      return sourcesOf(values).every((source) => `${[...iterCuSome(source, n)]}` === `${expected}`);
    }),
  );
});

test('iterCuSome: follows the protocol, and closes its source on break', (t) => {
  checkProtocol(t, () => iterCuSome([1, 0, 1], 2));
  const source = spy([1, 1, 1]);
  for (const enough of iterCuSome(source, 2)) if (enough) break;
  t.deepEqual([source.pulled, source.closed], [2, 1]);
});

testCount('iterCuSome', (n) => iterCuSome([], n));
