import zeros from '@numlet/ndarray-zeros';
import variance from '@numlet/stats-variance';
import { expectTypeOf } from 'expect-type';

const bytes = zeros([2], { dtype: 'int8' });
expectTypeOf(variance(zeros([2])).get()).toEqualTypeOf<number>();
expectTypeOf(variance(bytes, { dims: [0] }).data).toEqualTypeOf<Float64Array>();
expectTypeOf(variance(zeros([2], { dtype: 'float32' })).data).toEqualTypeOf<Float32Array>();
expectTypeOf(variance(bytes, { dtype: 'float32' }).data).toEqualTypeOf<Float32Array>();
expectTypeOf(variance.assign(zeros([]), zeros([], { dtype: 'uint8' })).data).toEqualTypeOf<Uint8Array>();
variance(bytes, { correction: 0 });
// @ts-expect-error complex
variance(zeros([2], { dtype: 'complex64' }));
// @ts-expect-error the result is not an integer
variance(bytes, { dtype: 'int8' });
// @ts-expect-error booleans
variance(zeros([2], { dtype: 'bool' }));
expectTypeOf(variance([1, 2])).toEqualTypeOf<number>();
expectTypeOf(variance([[1, 2]], { dim: 0 }).data).toEqualTypeOf<Float64Array>();
