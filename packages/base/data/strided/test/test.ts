import * as strided from '@numlet/base-strided';
import { accessor, fc, indices, property, test, throws } from '@numlet/testing';

const { checkMatrix, checkStrided, checkVector } = strided;
const small = fc.integer({ min: -4, max: 6 });
const inside = (list, length) => list.every((i) => i >= 0 && i < length);

function passes(call) {
  try {
    call();
    return true;
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
    return false;
  }
}

test('a strided check passes exactly when every index is inside the array', (t) => {
  const claim = (length, M, N, s1, s2, offset) => {
    const cells = indices(M, s1, offset).flatMap((start) => indices(N, s2, start));
    return (
      passes(() => checkStrided('f', 'x', length, N, s1)) === inside(indices(N, s1), length) &&
      passes(() => checkVector('f', 'x', length, N, s1, offset)) === inside(indices(N, s1, offset), length) &&
      passes(() => checkMatrix('f', 'x', length, M, N, s1, s2, offset)) === inside(cells, length)
    );
  };
  property(t, fc.property(fc.nat(20), small, small, small, small, small, claim), 3000);
});

test('a strided error says which argument is at fault', (t) => {
  throws(
    t,
    () => checkVector('f', 'out', 3, 2, 2, 1),
    RangeError,
    'f: out needs 4 elements for N=2, strideOut=2, offsetOut=1, but has 3',
  );
  throws(
    t,
    () => checkVector('f', 'x', 3, 2, -2, 1),
    RangeError,
    'f: x would be indexed at -1 for N=2, strideX=-2, offsetX=1',
  );
  for (const bad of [0.5, NaN, Infinity, undefined, '1', 1n]) {
    throws(t, () => checkStrided('f', 'x', 9, bad, 1), TypeError, /^f: N must be an integer/);
    throws(t, () => checkStrided('f', 'x', 9, 0, bad), TypeError, /^f: strideX must be an integer/);
    throws(t, () => checkVector('f', 'x', 9, 1, 1, bad), TypeError, /^f: offsetX must be an integer/);
    throws(t, () => checkMatrix('f', 'a', 9, 1, 1, 1, bad, 0), TypeError, /^f: strideA2 must be an integer/);
  }
  throws(t, () => strided.isRowMajor('f', 'C'), TypeError, /^f: order must be/);
  throws(t, () => strided.checkLeadingDimension('f', 'ldo', 2, 3), RangeError, 'f: ldo must be at least 3, but is 2');
});

test('a repeated element cannot be visited without end', (t) => {
  t.equal(checkStrided('f', 'x', 1, 2 ** 32, 0), 0);
  throws(t, () => checkStrided('f', 'x', 1, 2 ** 32 + 1, 0), RangeError, /at most 2\^32/);
  throws(t, () => checkMatrix('f', 'x', 1, 2 ** 20, 2 ** 20, 0, 0, 0), RangeError, /at most 2\^32/);
});

test('accessorsOf reads and writes both kinds of collection', (t) => {
  for (const wrap of [(data) => data, accessor]) {
    const data = [1, 2];
    const x = strided.accessorsOf(wrap(data));
    x.set(x.get(0) + 5, 1);
    t.deepEqual(data, [1, 6]);
  }
  t.notOk(strided.isAccessorArray(new Float64Array(1)));
  for (const bad of ['ab', null, { length: -1 }, Math.abs])
    throws(t, () => strided.checkCollection('f', 'x', bad), TypeError);
});
