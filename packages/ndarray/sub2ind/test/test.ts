import sub2ind from '@numlet/ndarray-sub2ind';
import { fc, property, random, same, test, throws } from '@numlet/testing';
import { randomShape, subscriptsOf } from '@numlet/testing/ndarray';

test('subscripts are numbered in order', (t) => {
  const rand = random(1);
  for (let run = 0; run < 40; run++) {
    const shape = randomShape(rand);
    const all = subscriptsOf(shape);
    same(
      t,
      all.map((list) => sub2ind(shape, ...list)),
      [...all.keys()],
    );
    same(
      t,
      all.map((list) => sub2ind(shape.toReversed(), ...list.toReversed(), { order: 'column-major' })),
      [...all.keys()],
    );
  }
  t.equal(sub2ind([2 ** 26, 2 ** 26], 2 ** 26 - 1, 2 ** 26 - 1), 2 ** 52 - 1);
});

test('modes are recycled over the dimensions', (t) => {
  t.equal(sub2ind([3, 3, 3], -1, 5, 4, { mode: ['wrap', 'clamp'] }), sub2ind([3, 3, 3], 2, 2, 1));
  t.equal(sub2ind([3, 3], -1, -3, { mode: 'normalize' }), 6);
  property(
    t,
    fc.property(fc.nat(6), fc.integer(), (i, turns) => sub2ind([7], i + 7 * turns, { mode: 'wrap' }) === i),
  );
});

test('bad arguments throw', (t) => {
  for (const args of [[2, 0], [0, -1], [0], [0, 0, 0]]) throws(t, () => sub2ind([2, 2], ...args), RangeError);
  for (const args of [[0.5], ['0'], [0, null], [0, { mode: [] }], [0, { mode: 'skip' }], [0, { order: 'C' }]])
    throws(t, () => sub2ind([2], ...args), TypeError);
  throws(t, () => sub2ind([0], 0, { mode: 'clamp' }), RangeError);
});
