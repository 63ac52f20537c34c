import { Complex128Array } from '@numlet/array-complex128';
import type { Complex128 } from '@numlet/complex-float64-ctor';
import array from '@numlet/ndarray-array';
import { expectTypeOf } from 'expect-type';

expectTypeOf(array([[1, 2]]).data).toEqualTypeOf<Float64Array>();
expectTypeOf(array(new Int16Array(2)).data).toEqualTypeOf<Int16Array>();
expectTypeOf(array(new Complex128Array(2)).get(0)).toEqualTypeOf<Complex128>();
expectTypeOf(array([true], { dtype: 'bool' }).get(0)).toEqualTypeOf<boolean>();
expectTypeOf(array(array(new Float32Array(1))).dtype).toEqualTypeOf<'float32'>();
expectTypeOf(array({ buffer: new Uint8Array(1) }).dtype).toEqualTypeOf<'uint8'>();
expectTypeOf(array({ shape: [2], dtype: 'int32' }).data).toEqualTypeOf<Int32Array>();
// @ts-expect-error not a dtype
array([1], { dtype: 'float16' });
