import { inspect } from 'node:util';
import { runInNewContext } from 'node:vm';
import BooleanArray from '@numlet/array-bool';
import Complex64Array from '@numlet/array-complex64';
import Complex128Array from '@numlet/array-complex128';
import { test } from '@numlet/testing';

test('packed arrays print their elements, and count those left out', (t) => {
  t.equal(inspect(Complex128Array.of(1, 2, -0, -4)), 'Complex128Array(2) [ 1 + 2i, -0 - 4i ]');
  t.equal(inspect(new Complex64Array()), 'Complex64Array(0) []');
  t.equal(
    inspect(new BooleanArray(1e7), { maxArrayLength: 1 }),
    'BooleanArray(10000000) [ false, ... 9999999 more items ]',
  );
  t.equal(inspect(BooleanArray.of(1, 0), { maxArrayLength: null }), 'BooleanArray(2) [ true, false ]');
});

test('packed arrays view shared, foreign, shrunk and detached buffers', (t) => {
  for (const Type of [Complex128Array, Complex64Array, BooleanArray]) {
    const length = 32 / Type.BYTES_PER_ELEMENT;
    for (const buffer of [new SharedArrayBuffer(32), runInNewContext('new ArrayBuffer(32)')]) {
      t.equal(new Type(buffer).buffer, buffer);
      t.equal(new Type(buffer).length, length);
    }
    const [shrunk, detached] = [new Type(new ArrayBuffer(32, { maxByteLength: 32 })), new Type(length)];
    shrunk.buffer.resize(24);
    structuredClone(detached.buffer, { transfer: [detached.buffer] });
    for (const x of [shrunk, detached]) t.deepEqual([x.get(0), inspect(x)], [undefined, `${Type.name}(0) []`]);
  }
});
