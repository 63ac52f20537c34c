import Complex64 from '@numlet/complex-float32-ctor';
import Complex128 from '@numlet/complex-float64-ctor';
import full from '@numlet/ndarray-full';
import { expectTypeOf } from 'expect-type';

expectTypeOf(full(2, 1).data).toEqualTypeOf<Float64Array>();
expectTypeOf(full(2, true).get(0)).toEqualTypeOf<boolean>();
expectTypeOf(full(2, { re: 1, im: 2 }).dtype).toEqualTypeOf<'complex128'>();
expectTypeOf(full(2, new Complex64(1, 2)).dtype).toEqualTypeOf<'complex64'>();
expectTypeOf(full(2, new Complex128(1, 2)).dtype).toEqualTypeOf<'complex128'>();
expectTypeOf(full([2], 1, { dtype: 'int8' }).data).toEqualTypeOf<Int8Array>();
expectTypeOf(full(2, 'a', { dtype: 'generic' }).data).toEqualTypeOf<unknown[]>();
// @ts-expect-error a string needs generic
full(2, 'a');
