import ind2sub from '@numlet/ndarray-ind2sub';
import sub2ind from '@numlet/ndarray-sub2ind';
import { accessor, fc, property, test, throws } from '@numlet/testing';
import { ORDERS } from '@numlet/testing/ndarray';

test('ind2sub undoes sub2ind', (t) => {
  const shapes = fc.array(fc.integer({ min: 1, max: 1000 }), { maxLength: 5 });
  const undoes = (shape, seed, order) => {
    const index = seed % shape.reduce((a, b) => a * b, 1);
    return sub2ind(shape, ...ind2sub(shape, index, { order }), { order }) === index;
  };
  property(t, fc.property(shapes, fc.maxSafeNat(), fc.constantFrom(...ORDERS), undoes));
  t.deepEqual(
    [ind2sub([2, 3], -2, { mode: 'normalize' }), ind2sub([2, 3], 9, { mode: 'clamp' })],
    [
      [1, 1],
      [1, 2],
    ],
  );
});

test('assign fills any collection', (t) => {
  const data = [0, 0];
  ind2sub.assign([2, 3], 5, accessor(data));
  t.deepEqual(
    [data, ind2sub.assign([2, 3], 1, { order: 'column-major' }, [])],
    [
      [1, 2],
      [1, 0],
    ],
  );
  throws(t, () => ind2sub.assign([2, 3], 0, new Int32Array(1)), RangeError);
  throws(t, () => ind2sub.assign([2, 3], 0), TypeError);
});

test('bad arguments throw', (t) => {
  throws(t, () => ind2sub([2, 3], 6), RangeError);
  for (const args of [[0.5], [0, null], [0, { mode: ['wrap'] }]]) throws(t, () => ind2sub([2], ...args), TypeError);
});
