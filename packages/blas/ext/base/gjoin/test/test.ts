import gjoin from '@numlet/blas-ext-base-gjoin';
import { STRIDES, test, throws } from '@numlet/testing';
import { COLLECTIONS, vector } from '@numlet/testing/collections';

test('gjoin agrees with join, at every stride', (t) => {
  for (const make of Object.values(COLLECTIONS)) {
    for (const stride of STRIDES) {
      const { args, seen } = vector(make, [1.5, -2, 1e3], stride, 1);
      t.equal(gjoin.ndarray(3, '; ', ...args), seen.join('; '));
    }
  }
  const mixed = [null, 'a', undefined, [1, 2], { toString: () => 'text', valueOf: () => 1 }];
  t.equal(gjoin(5, '|', mixed, 1), mixed.join('|'));
  t.equal(gjoin(0, '|', [], 1), '');
});

test('gjoin refuses bad arguments', (t) => {
  throws(t, () => gjoin(2, undefined, [1, 2], 1), TypeError, /^gjoin: separator must be a string/);
  throws(t, () => gjoin(3, ',', [1, 2], 1), RangeError, /^gjoin: x needs 3/);
});
