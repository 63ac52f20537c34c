import cusum from '@numlet/blas-ext-cusum';
import zeros from '@numlet/ndarray-zeros';
import { expectTypeOf } from 'expect-type';

const bytes = zeros([2], { dtype: 'int8' });
expectTypeOf(cusum(zeros([2])).get()).toEqualTypeOf<number>();
expectTypeOf(cusum(bytes, { dims: [0] }).data).toEqualTypeOf<Int32Array>();
expectTypeOf(cusum(zeros([2], { dtype: 'float32' })).data).toEqualTypeOf<Float32Array>();
expectTypeOf(cusum(bytes, { dtype: 'float32' }).data).toEqualTypeOf<Float32Array>();
expectTypeOf(cusum.assign(zeros([]), zeros([], { dtype: 'uint8' })).data).toEqualTypeOf<Uint8Array>();
expectTypeOf(cusum(zeros([2], { dtype: 'uint8c' })).data).toEqualTypeOf<Uint32Array>();
expectTypeOf(cusum(bytes, 1, { dtype: 'float64' }).data).toEqualTypeOf<Float64Array>();
cusum(zeros([2], { dtype: 'complex64' }), { re: 1, im: 2 });
// @ts-expect-error a complex start for real data
cusum(bytes, { re: 1, im: 2 });
expectTypeOf(cusum(zeros([2], { dtype: 'complex64' })).dtype).toEqualTypeOf<'complex64'>();
// @ts-expect-error booleans
cusum(zeros([2], { dtype: 'bool' }));
expectTypeOf(cusum([1, 2])).toEqualTypeOf<number[]>();
