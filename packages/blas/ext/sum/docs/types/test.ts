import sum from '@numlet/blas-ext-sum';
import zeros from '@numlet/ndarray-zeros';
import { expectTypeOf } from 'expect-type';

const bytes = zeros([2], { dtype: 'int8' });
expectTypeOf(sum(zeros([2])).get()).toEqualTypeOf<number>();
expectTypeOf(sum(bytes, { dims: [0] }).data).toEqualTypeOf<Int32Array>();
expectTypeOf(sum(zeros([2], { dtype: 'float32' })).data).toEqualTypeOf<Float32Array>();
expectTypeOf(sum(bytes, { dtype: 'float32' }).data).toEqualTypeOf<Float32Array>();
expectTypeOf(sum.assign(zeros([]), zeros([], { dtype: 'uint8' })).data).toEqualTypeOf<Uint8Array>();
expectTypeOf(sum(zeros([2], { dtype: 'uint8c' })).data).toEqualTypeOf<Uint32Array>();
// @ts-expect-error no such option
sum(bytes, { correction: 0 });
expectTypeOf(sum(zeros([2], { dtype: 'complex64' })).dtype).toEqualTypeOf<'complex64'>();
// @ts-expect-error booleans
sum(zeros([2], { dtype: 'bool' }));
expectTypeOf(sum([1, 2])).toEqualTypeOf<number>();
expectTypeOf(sum([[1, 2]], { dim: 0 }).data).toEqualTypeOf<Float64Array>();
