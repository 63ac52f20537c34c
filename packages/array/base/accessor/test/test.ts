import AccessorArray from '@numlet/array-base-accessor';
import { accessor, same, test, throws } from '@numlet/testing';

test('AccessorArray reads and writes through to any kind of array', (t) => {
  for (const data of [[1, 2, 3], Int8Array.of(1, 2, 3), { 0: 1, 1: 2, 2: 3, length: 3 }, accessor([1, 2, 3])]) {
    const x = new AccessorArray(data);
    x.set(7);
    x.set(9, 2);
    same(t, [x.length, x.get(1), x.get(3)], [3, 2, undefined]);
    same(t, [...new AccessorArray(data)], [7, 2, 9]);
  }
});

test('AccessorArray shares its length with the array', (t) => {
  const data = [1, 2, 3];
  const x = new AccessorArray(data);
  data.push(4);
  t.equal(x.length, 4);
  x.length = 1;
  same(t, data, [1]);
});

test('AccessorArray refuses bad arguments', (t) => {
  const data = [1];
  for (const bad of [undefined, 3, 'abc', {}])
    throws(t, () => new AccessorArray(bad), TypeError, /data must be an array-like/);
  throws(t, () => new AccessorArray(data).set(2, 0.5), TypeError, /index must be an integer/);
  throws(t, () => new AccessorArray(data).set(2, -1), RangeError, /index must be at least 0/);
  t.deepEqual(data, [1]);
});
