import array from '@numlet/ndarray-array';
import uniform from '@numlet/random-uniform';
import { expectTypeOf } from 'expect-type';

expectTypeOf(uniform([2], 0, 1).data).toEqualTypeOf<Float64Array>();
expectTypeOf(uniform([2], array(new Int8Array(2)), 1).dtype).toEqualTypeOf<'float64'>();
expectTypeOf(uniform([2], 0, array([1], { dtype: 'generic' })).dtype).toEqualTypeOf<'generic'>();
expectTypeOf(uniform.factory({ seed: 1 })([2], 0, 1, { dtype: 'float32' }).data).toEqualTypeOf<Float32Array>();
expectTypeOf(uniform.assign(0, 1, array(new Float32Array(2))).dtype).toEqualTypeOf<'float32'>();

// @ts-expect-error not a floating-point dtype
uniform([2], 0, 1, { dtype: 'int32' });
