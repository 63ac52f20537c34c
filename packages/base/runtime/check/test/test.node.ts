import { runInNewContext } from 'node:vm';
import { isFloat32Array, isFloat64Array, typedArrayName } from '@numlet/base-check';
import { test } from '@numlet/testing';

test('typed arrays of another realm, on shared memory, and Buffers are recognised', (t) => {
  t.ok(isFloat64Array(runInNewContext('new Float64Array(1)')));
  t.ok(isFloat32Array(new Float32Array(new SharedArrayBuffer(4))));
  t.equal(typedArrayName(Buffer.alloc(1)), 'Uint8Array');
});
