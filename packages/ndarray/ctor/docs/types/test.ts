import { Complex128Array } from '@numlet/array-complex128';
import type { Complex128 } from '@numlet/complex-float64-ctor';
import ndarray from '@numlet/ndarray-ctor';
import { expectTypeOf } from 'expect-type';

const x = ndarray('float32', new Float32Array(1), [1], [1], 0, 'row-major');
expectTypeOf(x.data).toEqualTypeOf<Float32Array>();
expectTypeOf(x.set(0, 1).get(0)).toEqualTypeOf<number>();
expectTypeOf(x.dtype).toEqualTypeOf<'float32'>();
expectTypeOf(
  new ndarray('complex128', new Complex128Array(1), [], [0], 0, 'row-major').get(),
).toEqualTypeOf<Complex128>();
expectTypeOf(ndarray('generic', ['a'], [1], [1], 0, 'row-major').byteLength).toEqualTypeOf<null>();
// @ts-expect-error the buffer is not of the dtype
ndarray('float64', new Float32Array(1), [1], [1], 0, 'row-major');
// @ts-expect-error not a number
x.set(0, 'a');
