import { inspect } from 'node:util';
import AccessorArray from '@numlet/array-base-accessor';
import { test } from '@numlet/testing';

test('AccessorArray prints its array, even one that holds the wrapper', (t) => {
  t.equal(inspect(new AccessorArray(['a', 1])), "AccessorArray [ 'a', 1 ]");
  const x = new AccessorArray([0]);
  x.set(x);
  for (const depth of [2, null]) t.match(inspect(x, { depth }), /^AccessorArray \[.*\[Array\]/s);
});
