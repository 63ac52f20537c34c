import diff from '@numlet/blas-ext-diff';
import zeros from '@numlet/ndarray-zeros';
import { expectTypeOf } from 'expect-type';

expectTypeOf(diff(zeros([2], { dtype: 'int8' })).data).toEqualTypeOf<Int32Array>();
expectTypeOf(diff(zeros(2, { dtype: 'float32' }), { n: 2 }).data).toEqualTypeOf<Float32Array>();
expectTypeOf(diff([1, 2])).toEqualTypeOf<number[]>();
expectTypeOf(diff(new Uint8Array(2))).toEqualTypeOf<Int32Array>();
expectTypeOf(diff([[1]], { dim: 0 }).data).toEqualTypeOf<Float64Array>();
// @ts-expect-error n is an option
diff([1], 2);
