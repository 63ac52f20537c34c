import Complex128Array from '@numlet/array-complex128';
import znancount from '@numlet/blas-ext-base-znancount';
import { testBackends } from '@numlet/testing';
import { testNancount } from '../../../../../base/families/blas/nancount/test/suite.ts';

testNancount('znancount', znancount, 2, (parts) => new Complex128Array(parts.buffer, parts.byteOffset));

testBackends("znancount takes another library's array, at any multiple of 8 bytes", (t) => {
  const { buffer } = Float64Array.of(NaN, 1, 2, NaN, 4, 5, 6, 7, 8, NaN);
  const x = { constructor: { name: 'Complex128Array' }, BYTES_PER_ELEMENT: 16, buffer, byteOffset: 8, length: 4 };
  t.equal(znancount(4, x, 1), 3);
});
